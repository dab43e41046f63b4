package org.vitrine.library.index;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vitrine.catalog.api.SearchWords;
import org.vitrine.source.api.Entry;

/**
 * A text that many pictures share, so that a search looks at it once.
 *
 * @param words folded, each after a space
 */
public record Label(Column kind, String text, String words) {
    public static final Label NONE = new Label(Column.TYPE, "", "");

    private static final Pattern CAMERAS_PREFIX = Pattern.compile("_?[A-Za-z]{1,5}(?=[-_]?[0-9]{4})");

    private static final Map<String, String> USUAL_TYPE_NAMES =
            Map.of("jpg", "jpeg", "jpe", "jpeg", "jfif", "jpeg", "tif", "tiff", "heif", "heic", "hif", "heic");

    public static Label of(Column kind, String text, String... alsoFoundBy) {
        return text.isEmpty() ? NONE : new Label(kind, text, wordsOf(text + " " + String.join(" ", alsoFoundBy)));
    }

    /** @param root the library's folder that it lies in, or empty; a gallery's parts may have any address */
    public static Label ofFolder(String root, String location, String words) {
        return new Label(Column.FOLDER, root + "\n" + location, words);
    }

    /** The letters that a camera starts every name with, as in IMG_0042. Empty for other names. */
    static String camerasPrefix(String name) {
        Matcher prefix = CAMERAS_PREFIX.matcher(name);
        return prefix.lookingAt() ? prefix.group() : "";
    }

    /** It also takes the words that most names share, which FTS5 would be slow to list the pictures of. */
    public static Label ofType(Entry file) {
        String subtype =
                file.contentType().orElse("").replaceFirst(".*/(x-)?|$", "").replace("*", "");
        String type = file.extension().matches("[a-z0-9]{1,5}") ? file.extension() : subtype;
        return of(
                Column.TYPE,
                type.isEmpty() ? "other" : usualTypeName(type),
                file.extension(),
                camerasPrefix(file.name()));
    }

    public static String usualTypeName(String extension) {
        return USUAL_TYPE_NAMES.getOrDefault(extension, extension);
    }

    public static String wordsOf(String text) {
        return SearchWords.in(text).stream().distinct().map(word -> " " + word).collect(Collectors.joining());
    }
}
