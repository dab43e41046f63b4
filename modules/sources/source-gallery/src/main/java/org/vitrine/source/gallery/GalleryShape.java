package org.vitrine.source.gallery;

import java.util.List;
import java.util.Optional;
import org.vitrine.source.gallery.document.JsonExcerpt;

/**
 * How to read one page of a gallery.
 *
 * @param lists the arrays that hold its items
 * @param next the reference to the page after this one
 * @param first the reference to follow if this page has no items of its own
 * @param notice what the user should know of this page
 */
record GalleryShape(
        List<JsonExcerpt> lists,
        ItemReader items,
        boolean isOrdered,
        Optional<String> next,
        Optional<String> first,
        Optional<String> notice) {

    static GalleryShape authored(JsonExcerpt list, ItemReader items, Optional<String> next) {
        return new GalleryShape(List.of(list), items, true, next, Optional.empty(), Optional.empty());
    }
}
