package org.vitrine.source.gallery;

import java.util.List;
import org.vitrine.source.gallery.document.JsonExcerpt;

/** Reads the values of one shape's lists. Folders keep it, so it holds no part of its document. */
@FunctionalInterface
interface ItemReader {

    List<GalleryItem> read(JsonExcerpt value);
}
