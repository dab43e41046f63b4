package org.vitrine.source.gallery;

import java.util.Optional;
import org.vitrine.source.gallery.document.JsonExcerpt;

/** Tells the shapes of galleries apart by their outlines. */
final class GalleryShapes {
    private GalleryShapes() {}

    static Optional<GalleryShape> of(JsonExcerpt root) {
        return marked(root).or(() -> PlainList.shape(root));
    }

    /** Stricter than {@link #of}, since most JSON files in a folder are something else. */
    static boolean looksLikeGallery(JsonExcerpt root) {
        return marked(root).isPresent() || PlainList.looksLikeGallery(root);
    }

    private static Optional<GalleryShape> marked(JsonExcerpt root) {
        return IiifPresentation.shape(root).or(() -> JsonFeed.shape(root)).or(() -> DirectoryListing.shape(root));
    }
}
