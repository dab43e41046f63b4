package org.vitrine.catalog.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.catalog.db.Database;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/** The database with its listeners and its background work: noticing other processes, emptying the log, and backing up. */
final class CatalogStore implements Closeable {
    /** The body of a transaction on rows. */
    @FunctionalInterface
    interface Work<T> {
        T run(ImageTable rows) throws SQLException, IOException;
    }

    /** The body of a transaction that has no result. */
    @FunctionalInterface
    interface Update {
        void run(ImageTable rows) throws SQLException, IOException;
    }

    private static final Logger LOG = Logger.getLogger(CatalogStore.class.getName());
    private static final int POLL_MILLIS = 250;
    private static final int BACKUP_MILLIS = 10_000;
    private static final Duration PATIENCE_AT_EXIT = Duration.ofSeconds(3);

    private final CatalogListeners listeners = new CatalogListeners();
    private final Path folder;
    private final Database database;
    private final RequestProcessor background = new RequestProcessor("Catalog", 3);
    private final AtomicBoolean started = new AtomicBoolean();
    private final AtomicBoolean failing = new AtomicBoolean();
    // Listeners hear of writes in the order in which they were made.
    private final Object order = new Object();
    private volatile boolean inBurst;
    private volatile boolean exiting;

    CatalogStore(Path folder, Path cache) {
        this.folder = folder;
        database = new Database(folder, cache, listeners::warn);
    }

    Path folder() {
        return folder;
    }

    CatalogListeners listeners() {
        return listeners;
    }

    Database database() {
        if (!started.getAndSet(true)) {
            repeat(this::poll, POLL_MILLIS);
            repeat(database::backUp, BACKUP_MILLIS);
        }
        return database;
    }

    <T> T read(Work<T> work) throws IOException {
        return database().read(sql -> work.run(new ImageTable(sql)));
    }

    /** Writes, and tells the listeners which marks changed. */
    <T> T write(Work<T> work) throws IOException {
        Map<URI, Marks> changed = new LinkedHashMap<>();
        synchronized (order) {
            T result = database().write(sql -> {
                ImageTable rows = new ImageTable(sql);
                T outcome = work.run(rows);
                changed.clear();
                changed.putAll(rows.changed());
                return outcome;
            });
            if (!changed.isEmpty()) {
                listeners.changed(changed);
            }
            // A single edit goes into the catalog's own file at once. A burst shares the cost, and waits for the poll.
            if (exiting) {
                database.checkpoint(PATIENCE_AT_EXIT);
            } else if (!inBurst) {
                inBurst = database.checkpoint(Duration.ZERO);
            }
            return result;
        }
    }

    void update(Update update) throws IOException {
        write(rows -> {
            update.run(rows);
            return rows;
        });
    }

    /** For what a read has noticed: the marks are still shown when that cannot be stored. */
    @Messages("CatalogStore.name=Catalog")
    void updateOrWarn(Update update) throws InterruptedIOException {
        try {
            update(update);
            failing.set(false);
        } catch (IOException e) {
            Cancellation.check();
            if (!failing.getAndSet(true)) {
                listeners.warn(Problem.of(Bundle.CatalogStore_name(), e));
            }
        }
    }

    RequestProcessor.Task backgroundTask(Runnable work) {
        return background.create(work, true);
    }

    void backUp() {
        database.backUp();
    }

    /** Leaves all marks in the catalog's own file. It stays open, since other work may still be ending. */
    void prepareForExit() {
        exiting = true;
        database.checkpoint(PATIENCE_AT_EXIT);
        database.backUp();
    }

    boolean isClosed() {
        return background.isShutdown();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Closing stops the processor as a whole.
    private void repeat(Runnable work, int millis) {
        background.scheduleWithFixedDelay(work, millis, millis, TimeUnit.MILLISECONDS);
    }

    private void poll() {
        inBurst = database.checkpoint(Duration.ZERO);
        try {
            if (database.pollOutsideChange()) {
                listeners.changed(Map.of());
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The next read or write reports this", e);
        }
    }

    @Override
    public void close() throws IOException {
        background.shutdown();
        database.backUp();
        database.close();
    }
}
