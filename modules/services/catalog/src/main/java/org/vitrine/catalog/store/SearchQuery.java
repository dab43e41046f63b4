package org.vitrine.catalog.store;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vitrine.catalog.api.SearchWords;
import org.vitrine.marks.api.Marks;

/**
 * What the user typed, as FTS5 conditions and the beginnings of words. Only quoted {@link SearchTerms} reach SQLite, so any text is valid. What is not
 * a filter is searched for as words.
 */
record SearchQuery(Set<String> filters, Set<String> prefixes) {
    private static final Pattern PART = Pattern.compile(
            "(?i)(is|tag|label|rating):(?:\"((?:[^\"]++|\"\")*+)\"?|(\\S+))|\\S+", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern RATING = Pattern.compile("([<>]?)(=?)(-?[0-9]{1,9})");
    private static final String NOTHING = quoted("§none");

    /** Reads the tags in use, which only a query with a tag needs. */
    @FunctionalInterface
    interface TagsInUse {
        List<String> read() throws IOException;
    }

    static SearchQuery parse(String text, TagsInUse tags) throws IOException {
        Set<String> filters = new LinkedHashSet<>();
        Set<String> prefixes = new LinkedHashSet<>();
        for (Matcher part = PART.matcher(text); part.find(); ) {
            Optional<String> filter = Optional.empty();
            if (part.group(1) != null) {
                String value = part.group(2) != null ? part.group(2).replace("\"\"", "\"") : part.group(3);
                filter = filter(SearchWords.fold(part.group(1)), value, tags);
            }
            if (filter.isPresent()) {
                filters.add(filter.get());
            } else {
                prefixes.addAll(SearchWords.in(part.group()));
            }
        }
        if (filters.isEmpty() && prefixes.isEmpty()) {
            filters.add(text.isBlank() ? quoted(SearchTerms.ANY) : NOTHING);
        }
        return new SearchQuery(filters, prefixes);
    }

    String expression(SearchVocabulary vocabulary) throws SQLException {
        List<String> conditions = new ArrayList<>(filters);
        for (String prefix : prefixes) {
            conditions.add(
                    vocabulary.completions(prefix).map(SearchQuery::anyOf).orElse(quoted(prefix) + "*"));
        }
        return String.join(" AND ", conditions);
    }

    private static Optional<String> filter(String name, String value, TagsInUse tags) throws IOException {
        return switch (name) {
            case "tag" -> Optional.of(anyOf(SearchTerms.tagsThrough(value, tags.read())));
            case "label" -> Optional.of(quoted(SearchTerms.label(value)));
            case "rating" -> ratings(value);
            default ->
                switch (SearchWords.fold(value)) {
                    case "favourite", "favorite" -> Optional.of(quoted(SearchTerms.FAVOURITE));
                    case "rejected" -> Optional.of(quoted(SearchTerms.rating(Marks.REJECTED)));
                    default -> Optional.empty();
                };
        };
    }

    private static Optional<String> ratings(String comparison) {
        Matcher parts = RATING.matcher(comparison);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int side = parts.group(1).isEmpty() ? 0 : parts.group(1).equals("<") ? -1 : 1;
        boolean orEqual = !parts.group(2).isEmpty();
        int bound = Integer.parseInt(parts.group(3));
        return Optional.of(anyOf(IntStream.rangeClosed(Marks.REJECTED, Marks.MOST_STARS)
                .filter(rating -> Integer.signum(rating - bound) == side || (orEqual && rating == bound))
                .mapToObj(SearchTerms::rating)
                .toList()));
    }

    private static String anyOf(List<String> terms) {
        return terms.isEmpty()
                ? NOTHING
                : terms.stream().map(SearchQuery::quoted).collect(Collectors.joining(" OR ", "(", ")"));
    }

    private static String quoted(String term) {
        return '"' + term + '"';
    }
}
