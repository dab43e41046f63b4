package org.vitrine.catalog.store;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.catalog.api.Marks;
import org.vitrine.catalog.api.TagPaths;

/**
 * What the search index holds of an image. Words are cut and folded here and not by SQLite, so that a query is cut the
 * same way. Marks are terms too, which lets one index answer any combination. A change here needs a migration.
 */
final class SearchTerms {
    /** No word holds the section sign, so these never match one. */
    static final String ANY = "§a";

    static final String FAVOURITE = "§f";

    private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}ー";
    private static final Pattern WORD =
            Pattern.compile("([" + UNSPACED + "]+)|[\\p{L}\\p{M}&&[^" + UNSPACED + "]]+|\\p{N}+|\\p{So}");
    private static final Pattern ACCENTS =
            Pattern.compile("[\\u0300-\\u036F\\u0591-\\u05BD\\u064B-\\u065F\\uFE00-\\uFE0F\\u00AD]");
    private static final String STROKED = "øłđħς";
    private static final String UNSTROKED = "oldhσ";

    private SearchTerms() {}

    static String of(String name, Marks marks) {
        Set<String> terms = new LinkedHashSet<>(List.of(ANY, rating(marks.rating())));
        if (marks.favourite()) {
            terms.add(FAVOURITE);
        }
        if (!marks.label().isEmpty()) {
            terms.add(label(marks.label()));
        }
        terms.addAll(words(name));
        terms.addAll(words(marks.note()));
        for (String tag : marks.tags()) {
            terms.add(tag(tag));
            terms.addAll(words(tag));
        }
        marks.regions().forEach(region -> terms.addAll(words(region.name())));
        return String.join(" ", terms);
    }

    static String rating(int rating) {
        return "§r" + (rating - Marks.REJECTED);
    }

    static String label(String label) {
        return "§l" + whole(label);
    }

    static String tag(String tag) {
        return "§t" + whole(tag);
    }

    /**
     * The terms of the tags in use that have the wanted tag's levels in a row, as {@code Animals|Birds|Heron} has those
     * of {@code Birds} and of {@code Birds|Heron}. The index itself holds only whole tags.
     */
    static List<String> tagsThrough(String wanted, List<String> inUse) {
        List<String> levels = foldedLevels(wanted);
        return inUse.stream()
                .filter(tag -> Collections.indexOfSubList(foldedLevels(tag), levels) >= 0)
                .map(SearchTerms::tag)
                .distinct()
                .toList();
    }

    private static List<String> foldedLevels(String tag) {
        return TagPaths.levels(tag).stream().map(SearchTerms::fold).toList();
    }

    /** Letters and digits part company, as in DSC0042. A script without spaces gives a word at every character. */
    static List<String> words(String text) {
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
    static String fold(String text) {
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

    private static String whole(String text) {
        return HexFormat.of().formatHex(fold(text.strip()).getBytes(StandardCharsets.UTF_8));
    }
}
