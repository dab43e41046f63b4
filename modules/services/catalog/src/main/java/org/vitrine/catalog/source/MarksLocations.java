package org.vitrine.catalog.source;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The addresses of the folders of marks, such as {@code marks:/tags/birds}. */
public final class MarksLocations {
    public static final String SEARCH = "search";
    static final String SCHEME = "marks";
    static final String FAVOURITES = "favourites";
    public static final String TAGS = "tags";
    static final String SAVED = "saved";

    private MarksLocations() {}

    public static URI of(String kind) {
        return URI.create(SCHEME + ":/" + kind);
    }

    public static URI of(String kind, String name) {
        return URI.create(
                of(kind) + "/" + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"));
    }

    /** The kind, and the name if there is one. */
    public static List<String> partsOf(URI location) {
        String path = location.getSchemeSpecificPart().replaceFirst("^/+", "");
        return List.of(path.split("/", 2));
    }
}
