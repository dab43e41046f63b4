package org.vitrine.catalog.api;

import java.io.IOException;
import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

/** What the library keeps in the catalog, and copies out of it. Methods that throw IOException block. */
public interface LibraryRecords {
    /** A marked image as it was last seen. */
    record Marked(Entry image, Marks marks) {}

    /** Takes a page of marked images. */
    @FunctionalInterface
    interface MarkedSink {
        void accept(List<Marked> page) throws IOException;
    }

    /** The options of each of the library's folders. A person chose them, so they outlive the index. */
    Map<URI, String> folders() throws IOException;

    void putFolder(URI location, String options) throws IOException;

    void removeFolder(URI location) throws IOException;

    /** A location as marks are stored under it: through all links, and with no closing slash. */
    String keyOf(URI location);

    /** A text that changes whenever the catalog does. */
    String revision() throws IOException;

    /** Hands over every marked image. No source is read. */
    void readMarked(MarkedSink sink) throws IOException;

    /** Those that are marked among the images at these {@linkplain #keyOf keys}. */
    List<Marked> markedAt(Collection<String> keys) throws IOException;
}
