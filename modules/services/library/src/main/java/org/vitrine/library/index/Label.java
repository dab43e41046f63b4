package org.vitrine.library.index;

import java.util.Map;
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

    private static final Map<String, String> USUAL_TYPE_NAMES =
            Map.of("jpg", "jpeg", "jpe", "jpeg", "jfif", "jpeg", "tif", "tiff", "heif", "heic", "hif", "heic");

    public static Label of(Column kind, String text, String... alsoFoundBy) {
        return text.isEmpty() ? NONE : new Label(kind, text, wordsOf(text + " " + String.join(" ", alsoFoundBy)));
    }

    /** @param root the library's folder that it lies in, or empty; a gallery's parts may have any address */
    public static Label ofFolder(String root, String location, String words) {
        return new Label(Column.FOLDER, root + "\n" + location, words);
    }

    public static Label ofType(Entry file) {
        String subtype =
                file.contentType().orElse("").replaceFirst(".*/(x-)?|$", "").replace("*", "");
        String type = file.extension().matches("[a-z0-9]{1,5}") ? file.extension() : subtype;
        return of(Column.TYPE, type.isEmpty() ? "other" : usualTypeName(type), file.extension());
    }

    public static String usualTypeName(String extension) {
        return USUAL_TYPE_NAMES.getOrDefault(extension, extension);
    }

    public static String wordsOf(String text) {
        return SearchWords.in(text).stream().distinct().map(word -> " " + word).collect(Collectors.joining());
    }
}
