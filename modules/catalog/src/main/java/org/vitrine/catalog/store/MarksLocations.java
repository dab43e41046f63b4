package org.vitrine.catalog.store;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** The addresses of the folders of marks, such as {@code marks:/tags/birds}. */
final class MarksLocations {
    static final String SCHEME = "marks";
    static final String FAVOURITES = "favourites";
    static final String TAGS = "tags";
    static final String SAVED = "saved";
    static final String SEARCH = "search";

    private MarksLocations() {}

    static URI of(String kind) {
        return URI.create(SCHEME + ":/" + kind);
    }

    static URI of(String kind, String name) {
        return URI.create(
                of(kind) + "/" + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"));
    }

    static URI ofSearch(String query) {
        return of(SEARCH, query);
    }
}
