package org.vitrine.catalog.store;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vitrine.catalog.api.SearchWords;
import org.vitrine.marks.api.Marks;

/**
 * What the search index holds of an image. Marks are terms too, which lets one index answer any combination. A change here needs a migration.
 */
final class SearchTerms {
    /** No word holds the section sign, so these never match one. */
    static final String ANY = "§a";

    static final String FAVOURITE = "§f";

    private SearchTerms() {}

    static String of(String name, Marks marks) {
        Set<String> terms = new LinkedHashSet<>(List.of(ANY, rating(marks.rating())));
        if (marks.favourite()) {
            terms.add(FAVOURITE);
        }
        if (!marks.label().isEmpty()) {
            terms.add(label(marks.label()));
        }
        terms.addAll(SearchWords.in(name));
        terms.addAll(SearchWords.in(marks.note()));
        for (String tag : marks.tags()) {
            terms.add(tag(tag));
            terms.addAll(SearchWords.in(tag));
        }
        marks.regions().forEach(region -> terms.addAll(SearchWords.in(region.name())));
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
        return inUse.stream()
                .filter(tag -> SearchWords.hasLevels(tag, wanted))
                .map(SearchTerms::tag)
                .distinct()
                .toList();
    }

    private static String whole(String text) {
        return HexFormat.of().formatHex(SearchWords.fold(text.strip()).getBytes(StandardCharsets.UTF_8));
    }
}
