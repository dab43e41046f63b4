package org.vitrine.files.ui.api;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;

/** Imports files for another window: with progress, questions, guards and Undo. */
public interface Importing {
    static Importing getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(Importing.class));
    }

    /** Starts {@link FileOperations#importInto}, and returns at once. A file whose name is taken gets a number. */
    void importInto(Entry folder, Map<Entry, String> folders, List<String> tags);
}
