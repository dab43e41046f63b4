package org.vitrine.marks.api;

import java.io.IOException;

/**
 * An ability of an image whose source has marks for it. They show until the user first marks that image, and that edit
 * starts from them. For any thread.
 */
@FunctionalInterface
public interface SourceMarks {
    /** What is known so far. Does no I/O. */
    Marks marks();

    /**
     * Fetches the marks that the listing only pointed to. It is called when the image is looked at or edited, and blocks.
     *
     * @return whether {@link #marks} has changed
     */
    default boolean fetchRest() throws IOException {
        return false;
    }
}
