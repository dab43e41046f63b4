package org.vitrine.source.archive;

import java.io.ByteArrayOutputStream;
import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of names that are not UTF-8. Statistical detectors need sentences and know few DOS pages, so
 * each candidate is scored by how much its reading looks like words, and the statistics only settle close calls. The
 * result ignores the user's locale, because locations depend on it.
 */
final class CodePageDetector {
    private static final int SAMPLE_NAMES = 500;
    private static final int SAMPLE_BYTES = 16 * 1024;
    private static final double STATISTICS_BONUS = 0.15;
    private static final String COMMON_CYRILLIC = "оеаинтсрвлкмдпуяыгзбчф";
    private static final String OTHER_RUSSIAN = "йхжшюцщэьъё";
    private static final String COMMON_ACCENTS = "áàâãäåçéèêëíîïñóôõöøúùüß";

    /** Earlier ones win a tie. */
    private static final List<Candidate> CANDIDATES = Stream.of(
                    new Candidate("IBM437", "", 0, 0),
                    new Candidate("IBM850", "", 0, 0),
                    new Candidate("windows-1252", "", 0, 0),
                    new Candidate("GBK", "GB18030", 0xB0, 0xD7),
                    new Candidate("windows-31j", "SHIFT_JIS", 0x88, 0x98),
                    new Candidate("x-windows-949", "EUC-KR", 0xB0, 0xC8),
                    new Candidate("Big5", "BIG5", 0xA4, 0xC6),
                    new Candidate("IBM866", "IBM866", 0, 0),
                    new Candidate("windows-1251", "WINDOWS-1251", 0, 0),
                    new Candidate("IBM852", "", 0, 0))
            .filter(candidate -> Charset.isSupported(candidate.name()))
            .toList();

    private CodePageDetector() {}

    /** A code page, its name in the statistics, and for two-byte pages the first bytes of its everyday characters. */
    private record Candidate(String name, String statisticalName, int firstCommon, int lastCommon) {
        Charset charset() {
            return Charset.forName(name);
        }
    }

    static Charset detect(Stream<StoredName> names) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (StoredName name :
                names.filter(StoredName::isLegacy).limit(SAMPLE_NAMES).toList()) {
            if (joined.size() < SAMPLE_BYTES) {
                joined.writeBytes(name.bytes());
                joined.write('\n');
            }
        }
        byte[] sample = joined.toByteArray();
        if (sample.length == 0) {
            return StandardCharsets.UTF_8;
        }
        UniversalDetector statistics = new UniversalDetector();
        statistics.handleData(sample);
        statistics.dataEnd();
        String likely = statistics.getDetectedCharset();
        return CANDIDATES.stream()
                .max(Comparator.comparingDouble(candidate ->
                        score(sample, candidate) + (candidate.statisticalName().equals(likely) ? STATISTICS_BONUS : 0)))
                .map(Candidate::charset)
                .orElse(StandardCharsets.ISO_8859_1);
    }

    static boolean isDoubleByte(Charset charset) {
        return CANDIDATES.stream()
                .anyMatch(candidate ->
                        candidate.firstCommon() > 0 && candidate.name().equals(charset.name()));
    }

    /** The mean likelihood of the characters beyond ASCII: 1 for everyday ones, below 0 for noise. */
    private static double score(byte[] sample, Candidate candidate) {
        String text = " " + new String(sample, candidate.charset()) + " ";
        return IntStream.range(1, text.length() - 1)
                .filter(i -> text.charAt(i) >= 0x80)
                .mapToDouble(i -> likelihood(text.charAt(i - 1), text.charAt(i), text.charAt(i + 1), candidate))
                .average()
                .orElse(0);
    }

    private static double likelihood(char before, char character, char after, Candidate candidate) {
        if (character == '\uFFFD') {
            return -4;
        }
        if (candidate.firstCommon() > 0) {
            double inLatinWord = isAsciiLetter(before) && Character.isLowerCase(before) ? 0.4 : 0;
            return ideograph(character, candidate) - inLatinWord;
        }
        if (!Character.isLetter(character)) {
            return "°№«»–—’“”€£".indexOf(character) >= 0 ? 0.3 : -1;
        }
        if (Character.isLowerCase(before) && Character.isUpperCase(character)) {
            return -0.5;
        }
        char lower = Character.toLowerCase(character);
        boolean besideAscii = isAsciiLetter(before) || isAsciiLetter(after);
        return switch (UnicodeScript.of(character)) {
            case LATIN -> (besideAscii ? 1 : 0.4) * (COMMON_ACCENTS.indexOf(lower) >= 0 ? 1 : 0.8);
            case CYRILLIC -> besideAscii ? -0.5 : cyrillic(lower);
            default -> -0.5;
        };
    }

    private static double cyrillic(char letter) {
        if (COMMON_CYRILLIC.indexOf(letter) >= 0) {
            return 1;
        }
        return OTHER_RUSSIAN.indexOf(letter) >= 0 ? 0.6 : 0.2;
    }

    private static double ideograph(char character, Candidate candidate) {
        byte[] bytes = String.valueOf(character).getBytes(candidate.charset());
        if (bytes.length < 2) {
            return 0;
        }
        int first = Byte.toUnsignedInt(bytes[0]);
        int second = Byte.toUnsignedInt(bytes[1]);
        // GBK and the Korean page keep their rare characters under the same first bytes, with a low second one.
        boolean extension = candidate.firstCommon() == 0xB0 && second < 0xA1;
        boolean kana = first < 0x84 && character >= 'ぁ' && character <= 'ー';
        if (kana || (first >= candidate.firstCommon() && first <= candidate.lastCommon() && !extension)) {
            return 1;
        }
        return Character.isLetter(character) ? 0.2 : 0.5;
    }

    private static boolean isAsciiLetter(char character) {
        return character < 0x80 && Character.isLetter(character);
    }
}
