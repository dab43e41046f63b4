package org.vitrine.library.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.vitrine.library.update.ImportPlanner;
import org.vitrine.source.api.Entry;

/**
 * What an import from a card would do. Making one changes nothing.
 *
 * @param folders for each new file, where it goes beneath the destination
 * @param known how many are left out, since the library or the destination has them
 */
public record ImportPlan(Map<Entry, String> folders, int known) {
    /** Looks through a card and all its folders. Blocks. */
    public static ImportPlan of(
            Library library, Entry card, Path destination, FolderPattern pattern, UpdateObserver observer)
            throws IOException {
        return new ImportPlanner(library, destination, pattern, observer).plan(card);
    }
}
