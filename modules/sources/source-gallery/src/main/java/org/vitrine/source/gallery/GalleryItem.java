package org.vitrine.source.gallery;

import java.io.IOException;
import java.util.List;
import org.vitrine.source.api.Entry;
import org.vitrine.source.gallery.document.JsonDocument;

/** What one value of a gallery's list stands for, whatever the gallery's shape. */
sealed interface GalleryItem {

    /** What a gallery says that an address holds. */
    enum Kind {
        /** An image, unless its extension says otherwise. */
        UNSTATED,
        IMAGE,
        GALLERY,
        /** A file in a server's listing, which is an image only if its extension says so. */
        FILE,
        /** A folder in a server's listing. */
        DIRECTORY
    }

    /** Adds to an item's entry what only its shape knows. */
    @FunctionalInterface
    interface Finish {
        Finish NONE = (entry, page) -> entry;

        Entry apply(Entry entry, JsonDocument page) throws IOException;
    }

    /** @param sizeBinds whether the size is surely in bytes, so that a longer download is refused */
    record Link(String reference, Kind kind, ItemDetails details, boolean sizeBinds, Finish finish)
            implements GalleryItem {
        Link(String reference, Kind kind, ItemDetails details) {
            this(reference, kind, details, false, Finish.NONE);
        }
    }

    /** A folder whose items are the arrays at these offsets of the same document. */
    record Inline(List<Long> offsets, ItemDetails details) implements GalleryItem {}

    record Bad(String cause) implements GalleryItem {}

    /** Nothing to list, and no fault of the gallery. */
    record Remark(String text) implements GalleryItem {}
}
