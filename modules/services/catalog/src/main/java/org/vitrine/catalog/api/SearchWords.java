package org.vitrine.catalog.api;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.marks.api.TagPaths;

/**
 * Cuts and folds text for searching. SQLite does not, so that a query is cut the same way as what it looks through. A
 * change here needs a migration of the catalog and a new edition of the library's index.
 */
public final class SearchWords {
    private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}ー";
    private static final Pattern WORD =
            Pattern.compile("([" + UNSPACED + "]+)|[\\p{L}\\p{M}&&[^" + UNSPACED + "]]+|\\p{N}+|\\p{So}");
    private static final Pattern ACCENTS =
            Pattern.compile("[\\u0300-\\u036F\\u0591-\\u05BD\\u064B-\\u065F\\uFE00-\\uFE0F\\u00AD]");
    private static final String STROKED = "øłđħς";
    private static final String UNSTROKED = "oldhσ";

    private SearchWords() {}

    /** Letters and digits part company, as in DSC0042. A script without spaces gives a word at every character. */
    public static List<String> in(String text) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(fold(text)); word.find(); ) {
            if (word.group(1) == null) {
                words.add(word.group());
            } else {
                int[] run = word.group().codePoints().toArray();
                for (int i = 0; i < run.length; i++) {
                    words.add(new String(run, i, Math.min(2, run.length - i)));
                }
            }
        }
        return words;
    }

    /** The text without case and accents. */
    public static String fold(String text) {
        if (text.chars().allMatch(unit -> unit < 0x80)) {
            return text.toLowerCase(Locale.ROOT);
        }
        String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        for (int i = 0; i < STROKED.length(); i++) {
            bare = bare.replace(STROKED.charAt(i), UNSTROKED.charAt(i));
        }
        return Normalizer.normalize(bare.replace("ß", "ss").replace("æ", "ae").replace("œ", "oe"), Normalizer.Form.NFC);
    }

    /** Whether a tag has the wanted levels in a row. */
    public static boolean hasLevels(String tag, String wanted) {
        return Collections.indexOfSubList(foldedLevels(tag), foldedLevels(wanted)) >= 0;
    }

    private static List<String> foldedLevels(String tag) {
        return TagPaths.levels(tag).stream().map(SearchWords::fold).toList();
    }
}
