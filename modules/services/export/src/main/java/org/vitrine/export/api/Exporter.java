package org.vitrine.export.api;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Exports images. For any thread but the event thread. */
public interface Exporter {
    /** Hears of each image before it is written, on the export's thread. */
    @FunctionalInterface
    interface Progress {
        void writing(Entry image, int done, int total);
    }

    /**
     * @param written how many images the export holds
     * @param failed the images that were left out, and why
     * @param notices what to know that is no failure, such as that a gallery was left out
     */
    record Report(int written, List<Problem> failed, List<String> notices) {
        public Report {
            failed = List.copyOf(failed);
            notices = List.copyOf(notices);
        }
    }

    static Exporter getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(Exporter.class));
    }

    /** Exports to any location that can be written, as to a path. Progress starts anew for the upload. */
    Report export(List<Entry> items, URI out, ExportOptions options, Progress progress) throws IOException;

    /**
     * Nothing is overwritten, and equal names are kept apart. A zip or a gallery appears whole or not at all.
     *
     * @param items images, and folders, which stand for all the images beneath them
     * @param out a zip that does not exist yet, a new or empty folder for a gallery, or any folder; missing parents are
     *     made
     * @throws InterruptedIOException if the thread was interrupted, which is how to cancel
     * @throws IOException if {@code out} is taken or cannot be written
     */
    Report export(List<Entry> items, Path out, ExportOptions options, Progress progress) throws IOException;
}
