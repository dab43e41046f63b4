package org.vitrine.library.api;

import org.vitrine.source.api.Problem;

/** Hears how work on the index goes, on several threads at once. */
public interface UpdateObserver {
    /** @param total 0 while it is unknown */
    default void progress(int done, int total) {}

    /** A file or a folder could not be read. The work goes on. */
    void problem(Problem problem);

    /** Something to know that is no failure, such as that a drive is unplugged. */
    default void notice(String text) {}

    /** Whether the work keeps to one processor, and waits while pictures are being made for the screen. */
    default boolean yieldsToViewer() {
        return false;
    }
}
