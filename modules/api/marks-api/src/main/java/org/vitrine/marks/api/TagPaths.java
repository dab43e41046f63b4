package org.vitrine.marks.api;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The levels of a tag, as in {@code Birds|Heron}. Blank levels and the spaces around a level do not count, and letter
 * case is ignored when tags are compared.
 */
public final class TagPaths {
    public static final String SEPARATOR = "|";

    private TagPaths() {}

    /** From the top down, and never empty: a tag that is nothing but separators is its own one level. */
    public static List<String> levels(String tag) {
        if (!tag.contains(SEPARATOR)) {
            return List.of(tag.strip());
        }
        List<String> levels = Arrays.stream(tag.split("\\|", -1))
                .map(String::strip)
                .filter(level -> !level.isEmpty())
                .toList();
        return levels.isEmpty() ? List.of(tag.strip()) : levels;
    }

    public static String join(List<String> levels) {
        return levels.stream().map(String::strip).collect(Collectors.joining(SEPARATOR));
    }

    /** The tag without blank levels and spaces around its levels. */
    public static String tidy(String tag) {
        return join(levels(tag));
    }

    public static boolean areSame(String one, String another) {
        return tidy(one).equalsIgnoreCase(tidy(another));
    }

    public static String leaf(String tag) {
        List<String> levels = levels(tag);
        return levels.get(levels.size() - 1);
    }

    /** The last level of each tag, without repeats. */
    public static List<String> leaves(List<String> tags) {
        return tags.stream().map(TagPaths::leaf).distinct().toList();
    }

    /** {@code A} and {@code A|B} for {@code A|B|C}. */
    public static List<String> ancestors(String tag) {
        List<String> levels = levels(tag);
        return IntStream.range(1, levels.size())
                .mapToObj(depth -> join(levels.subList(0, depth)))
                .toList();
    }

    /** The tags and all their ancestors, each in one spelling and after its parent. */
    public static List<String> withAncestors(List<String> tags) {
        Map<String, String> byKey = new LinkedHashMap<>();
        for (String tag : tags) {
            Stream.concat(ancestors(tag).stream(), Stream.of(tidy(tag)))
                    .forEach(path -> byKey.putIfAbsent(path.toLowerCase(Locale.ROOT), path));
        }
        return List.copyOf(byKey.values());
    }

    /** Whether the tag is a child of the other, or a child's child, and so on. */
    public static boolean isBeneath(String tag, String ancestor) {
        return levels(tag).size() > levels(ancestor).size() && isAtOrBeneath(tag, ancestor);
    }

    public static boolean isAtOrBeneath(String tag, String ancestor) {
        List<String> levels = levels(tag);
        List<String> start = levels(ancestor);
        return levels.size() >= start.size()
                && IntStream.range(0, start.size()).allMatch(i -> levels.get(i).equalsIgnoreCase(start.get(i)));
    }
}
