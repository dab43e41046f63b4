package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.catalog.xmp.SidecarWriter;
import org.vitrine.sidecars.SidecarFiles;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Cancellation;

/** Writes the sidecars of marks that were made while none were being written. */
record SidecarBacklog(CatalogStore store, MarksAccess marking) {
    private static final Logger LOG = Logger.getLogger(SidecarBacklog.class.getName());
    private static final int PAGE = 1000;
    private static final int STEP = 25;

    /** The local files whose marks are not what their XMP last said, or whose sidecar has gone, folder by folder. */
    List<URI> find() throws IOException {
        List<String> locations = new ArrayList<>();
        for (List<ImageRow> page = after(0);
                !page.isEmpty();
                page = after(page.get(page.size() - 1).id())) {
            page.stream()
                    .filter(row -> SidecarMirror.canHaveSidecar(row) && isBehind(row))
                    .forEach(row -> locations.add(row.location()));
        }
        return locations.stream().sorted().map(URI::create).toList();
    }

    void write(List<URI> images, IntConsumer progress) throws IOException {
        SidecarWriter writer =
                new SidecarWriter(store.read(rows -> rows.settings().sidecarNaming()));
        List<Problem> problems = new ArrayList<>();
        try {
            for (int done = 0; done < images.size(); ) {
                List<URI> step = images.subList(done, Math.min(images.size(), done + STEP));
                // This finds out whether each file is still the picture that was marked.
                marking.read(present(step));
                problems.addAll(marking.sidecars().writeNow(rowsAt(step), writer));
                done += step.size();
                progress.accept(done);
            }
        } finally {
            store.listeners().warnOfAll(problems);
        }
    }

    private static boolean isBehind(ImageRow row) {
        return row.xmp().lacks(row.marks())
                || (row.xmp().memory().sidecar()
                        && LocationKeys.fileOf(row.location())
                                .filter(file ->
                                        new SidecarFiles(file.toUri()).findXmp().isEmpty())
                                .isPresent());
    }

    private List<ImageRow> after(long id) throws IOException {
        Cancellation.check();
        return store.read(rows -> rows.after(id, PAGE));
    }

    private List<ImageRow> rowsAt(List<URI> images) throws IOException {
        return store.read(rows -> {
            List<ImageRow> found = new ArrayList<>();
            for (URI image : images) {
                rows.at(image.toString()).ifPresent(found::add);
            }
            return found;
        });
    }

    private static List<Entry> present(List<URI> images) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (URI image : images) {
            Cancellation.check();
            try {
                entries.add(Sources.resolve(image));
            } catch (IOException e) {
                LOG.log(Level.FINE, "What is absent gets no sidecar", e);
            }
        }
        return entries;
    }
}
