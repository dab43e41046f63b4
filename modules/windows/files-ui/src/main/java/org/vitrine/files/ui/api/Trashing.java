package org.vitrine.files.ui.api;

import java.util.List;
import java.util.Objects;
import org.openide.util.Lookup;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.source.api.Entry;

/** Moves files to the trash for another window, as the File menu does: with progress, questions, guards and Undo. */
public interface Trashing {
    static Trashing getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(Trashing.class));
    }

    /**
     * Takes exactly these files, and returns at once.
     *
     * @param guard asked before the registered ones
     */
    void trash(List<Entry> items, FileGuard guard);
}
