package org.vitrine.library.ui.model;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.Library;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Watchable;
import org.vitrine.storage.Cancellation;

/** Watches those folders within the library's that changed last, since a system allows only so many watches. It blocks. */
final class FolderWatches {
    private static final Logger LOG = Logger.getLogger(FolderWatches.class.getName());
    private static final int MOST_WATCHES = 2000;

    private final Consumer<IndexJob> onChange;
    private final Map<IndexJob, Closeable> watches = new HashMap<>();

    /** @param onChange hears, on any thread, of the job that a change calls for */
    FolderWatches(Consumer<IndexJob> onChange) {
        this.onChange = onChange;
    }

    synchronized void renew(Library library) throws IOException {
        List<LibraryFolder> folders = library.foldersThatAre(FolderState.Status.COMPLETE);
        Set<IndexJob> wanted = new HashSet<>();
        for (LibraryFolder folder : folders) {
            List<URI> parts = library.recentlyChanged(folder, MOST_WATCHES / folders.size());
            parts.forEach(part -> wanted.add(new IndexJob(IndexJob.Kind.PART, folder.location(), part)));
            // A plugin's source may be watchable too. Asking a server whether it is would be a request of its own.
            if (parts.isEmpty() && !folder.location().getScheme().matches("file|https?|davs?")) {
                wanted.add(new IndexJob(IndexJob.Kind.WHOLE, folder.location()));
            }
        }
        for (IndexJob stale :
                watches.keySet().stream().filter(job -> !wanted.contains(job)).toList()) {
            Objects.requireNonNull(watches.remove(stale)).close();
        }
        for (IndexJob job : wanted) {
            Cancellation.check();
            if (!watches.containsKey(job)) {
                watch(job);
            }
        }
    }

    private void watch(IndexJob job) {
        try {
            Watchable watchable = Sources.resolve(job.part()).abilities().lookup(Watchable.class);
            if (watchable != null) {
                watches.put(job, watchable.watch(() -> onChange.accept(job)));
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The next whole update sees its changes", e);
        }
    }
}
