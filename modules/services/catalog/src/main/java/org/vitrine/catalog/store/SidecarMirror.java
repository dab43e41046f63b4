package org.vitrine.catalog.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileLock;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openide.util.RequestProcessor;
import org.vitrine.catalog.xmp.SidecarWriter;
import org.vitrine.catalog.xmp.XmpReader;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/**
 * Copies stored marks to sidecars, in the background and folder by folder. The marks are safe before this starts, so a
 * failure is only a warning, and what a process leaves undone stays owed in its row.
 */
final class SidecarMirror implements Closeable {
    private static final int BATCH = 25;
    private static final int FOLDERS_AT_ONCE = 8;
    private static final Duration PATIENCE_AT_EXIT = Duration.ofSeconds(5);

    private final CatalogStore store;
    private final XmpReader xmp;
    private final SidecarLocks locks;
    private final RequestProcessor writers = new RequestProcessor("Catalog sidecars", FOLDERS_AT_ONCE);
    /** The rows that wait, by id, for each folder that has a writer. */
    private final Map<String, Map<Long, ImageRow>> waiting = new HashMap<>();

    SidecarMirror(CatalogStore store, XmpReader xmp) {
        this.store = store;
        this.xmp = xmp;
        locks = new SidecarLocks(store.folder().resolve("sidecars.lock"));
    }

    static boolean canHaveSidecar(ImageRow row) {
        return row.displacedBy() == null
                && !row.facts().remote()
                && LocationKeys.isLocal(row.location())
                && !LocationKeys.isInner(row.location());
    }

    /** The row with new marks, which remembers that its sidecar is behind. */
    static ImageRow edited(ImageTable rows, ImageRow row, Marks marks) throws SQLException {
        boolean owed = !marks.equals(row.marks())
                && canHaveSidecar(row)
                && rows.settings().writesSidecars();
        return row.withMarks(marks, owed ? row.xmp().withSidecarOwed(true) : row.xmp());
    }

    /** Starts on the sidecars that these rows owe. */
    synchronized void writeLater(Collection<ImageRow> rows) {
        for (ImageRow row : rows) {
            if (row.xmp().sidecarOwed() && canHaveSidecar(row)) {
                waiting.computeIfAbsent(folderOf(row), folder -> {
                            writers.execute(() -> drain(folder));
                            return new LinkedHashMap<>();
                        })
                        .put(row.id(), row);
            }
        }
    }

    /** Writes on this thread, whether or not the rows owe it, and returns what failed. */
    List<Problem> writeNow(List<ImageRow> rows, SidecarWriter writer) throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (Map.Entry<String, List<ImageRow>> folder : rows.stream()
                .collect(Collectors.groupingBy(SidecarMirror::folderOf))
                .entrySet()) {
            List<Long> ids = folder.getValue().stream().map(ImageRow::id).toList();
            for (int start = 0; start < ids.size(); start += BATCH) {
                List<Long> left = ids.subList(start, Math.min(ids.size(), start + BATCH));
                FileLock lock = locks.acquire(folder.getKey());
                try (lock) {
                    while (!left.isEmpty()) {
                        left = attempt(left, writer, problems);
                    }
                }
            }
        }
        return problems;
    }

    /** Returns the rows whose files changed meanwhile. */
    private List<Long> attempt(List<Long> ids, SidecarWriter writer, List<Problem> problems) throws IOException {
        List<ImageRow> current = store.read(rows -> {
            List<ImageRow> found = new ArrayList<>();
            for (long id : ids) {
                rows.byId(id).filter(SidecarMirror::canHaveSidecar).ifPresent(found::add);
            }
            return found;
        });
        List<SidecarUpdate> updates = new ArrayList<>();
        for (ImageRow row : current) {
            Cancellation.check();
            SidecarUpdate update = new SidecarUpdate(row, xmp);
            if (update.prepare(writer)) {
                updates.add(update);
            }
        }
        store.update(rows -> {
            for (SidecarUpdate update : updates) {
                update.announce(rows);
            }
        });
        for (SidecarUpdate update : updates) {
            update.publish();
        }
        store.update(rows -> {
            for (SidecarUpdate update : updates) {
                update.settle(rows);
            }
        });
        updates.forEach(update -> update.problem().ifPresent(problems::add));
        return updates.stream()
                .filter(SidecarUpdate::isOvertaken)
                .map(SidecarUpdate::rowId)
                .toList();
    }

    private void drain(String folder) {
        List<ImageRow> rows = take(folder);
        try {
            if (store.read(table -> table.settings().writesSidecars())) {
                SidecarWriter writer =
                        new SidecarWriter(store.read(table -> table.settings().sidecarNaming()));
                store.listeners().warnOfAll(writeNow(rows, writer));
            }
        } catch (IOException e) {
            store.listeners().warn(SidecarUpdate.problemAt(rows.get(0).location(), e));
        } finally {
            finish(folder);
        }
    }

    private synchronized List<ImageRow> take(String folder) {
        List<ImageRow> rows = List.copyOf(waiting.getOrDefault(folder, Map.of()).values());
        waiting.put(folder, new LinkedHashMap<>());
        return rows;
    }

    private synchronized void finish(String folder) {
        if (waiting.getOrDefault(folder, Map.of()).isEmpty()) {
            waiting.remove(folder);
            notifyAll();
        } else {
            writers.execute(() -> drain(folder));
        }
    }

    synchronized void await() throws IOException {
        while (!waiting.isEmpty()) {
            Cancellation.await(this);
        }
    }

    /** Gives the writers a moment. A disk that hangs must not keep the process alive. */
    synchronized void awaitBriefly() {
        long deadline = System.nanoTime() + PATIENCE_AT_EXIT.toNanos();
        try {
            while (!waiting.isEmpty() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() throws IOException {
        awaitBriefly();
        locks.close();
    }

    private static String folderOf(ImageRow row) {
        return row.location().substring(0, row.location().lastIndexOf('/'));
    }
}
