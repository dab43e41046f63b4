package org.vitrine.catalog.ui.api;

import java.io.IOException;
import java.util.Optional;

/** Work on the catalog that Undo can take back. It runs in the background, and again for Redo. */
@FunctionalInterface
public interface UndoableWork {

    /** Takes back what one run of the work did, in the background too. */
    @FunctionalInterface
    interface Reversal {
        void run() throws IOException;
    }

    /** Returns how to undo it, or nothing if it changed nothing. */
    Optional<Reversal> run() throws IOException;
}
