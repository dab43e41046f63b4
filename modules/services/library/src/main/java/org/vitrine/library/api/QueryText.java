package org.vitrine.library.api;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vitrine.catalog.api.Catalog;

/** A query as the user typed it, cut into its parts. */
public final class QueryText {
    private static final Pattern PART = Pattern.compile(
            "(?i)(-?)(?:(is|tag|label|rating|taken|camera|lens|iso|place|near|width|height|type|in|tile|like):"
                    + "(?:(=?)\"((?:[^\"]++|\"\")*+)\"?|(\\S+))|\\S+)",
            Pattern.UNICODE_CHARACTER_CLASS);

    /**
     * @param text all of it, as typed
     * @param filter its name in lower case; empty for words
     * @param exact whether the value must be the whole name, as in {@code camera:="Canon EOS 5D"}
     */
    public record Part(String text, boolean negated, String filter, boolean exact, String value) {}

    private QueryText() {}

    public static List<Part> partsOf(String query) {
        return PART.matcher(query)
                .results()
                .map(part -> new Part(
                        part.group(),
                        !part.group(1).isEmpty(),
                        Objects.requireNonNullElse(part.group(2), "").toLowerCase(Locale.ROOT),
                        "=".equals(part.group(3)),
                        part.group(4) != null
                                ? part.group(4).replace("\"\"", "\"")
                                : Objects.requireNonNullElse(part.group(5), "")))
                .toList();
    }

    /** A filter with any value, in quotes where it needs them. */
    public static String filter(String name, String value) {
        return name + ":" + (value.matches("(?U)[^\\s\"]+") ? value : quoted(value));
    }

    public static String exactFilter(String name, String value) {
        return name + ":=" + quoted(value);
    }

    public static boolean has(String query, String part) {
        return partsOf(query).stream().anyMatch(other -> other.text().equalsIgnoreCase(part));
    }

    /** The query with a part that it lacks, or without one that it has. */
    public static String toggled(String query, String part) {
        return has(query, part)
                ? without(query, other -> other.text().equalsIgnoreCase(part))
                : (query.strip() + " " + part).strip();
    }

    public static String without(String query, Predicate<Part> unwanted) {
        return partsOf(query).stream().filter(unwanted.negate()).map(Part::text).collect(Collectors.joining(" "));
    }

    /** The folder of a search's matches. */
    public static URI locationOf(String query) {
        return URI.create(Catalog.LIBRARY_SEARCH
                + URLEncoder.encode(query, StandardCharsets.UTF_8).replace("+", "%20"));
    }

    /** What to type to find what a saved search does. Those that are no location cover marked images alone. */
    public static String ofSaved(String saved) {
        return saved.startsWith(Catalog.LIBRARY_SEARCH)
                ? URLDecoder.decode(
                        saved.substring(Catalog.LIBRARY_SEARCH.length()).replace("+", "%2B"), StandardCharsets.UTF_8)
                : "is:marked " + saved;
    }

    private static String quoted(String value) {
        return '"' + value.replace("\"", "\"\"") + '"';
    }
}
