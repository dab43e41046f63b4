package org.vitrine.catalog.db;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Problem;
import org.vitrine.sqlite.NativeLibrary;
import org.vitrine.sqlite.ProcessLock;
import org.vitrine.sqlite.SqlConnection;

/**
 * Transactions on the catalog, for any thread. It opens at the first one. Reads do not wait for writes. Work that meets
 * damage runs again on the restored catalog, so it must have no effect outside its transaction.
 */
public final class Database implements Closeable {
    /** The body of a transaction. */
    @FunctionalInterface
    public interface Work<T> {
        T run(SqlConnection sql) throws SQLException, IOException;
    }

    /** The connections to one file, which another process may set aside at any time. */
    private record Session(Object identity, SqlConnection writer, SqlConnection reader) {}

    private static final Logger LOG = Logger.getLogger(Database.class.getName());

    private final CatalogFile file;
    private final Path cache;
    private final Schema schema;
    private final Backups backups;
    private final ProcessLock processLock;
    private final Consumer<Problem> warnings;
    // Taken in this order: writing, the process lock, reading.
    private final ReentrantLock writing = new ReentrantLock();
    private final ReentrantLock reading = new ReentrantLock();
    private final UnreadableValues unreadable;
    private final Queue<String> repairs = new ConcurrentLinkedQueue<>();
    private volatile boolean checkpointOwed;
    private boolean backupIsFailing;
    private volatile @Nullable Session session;
    private long dataVersion;
    private boolean replaced;
    private boolean closed;

    public Database(Path folder, Path cache, Consumer<Problem> warnings) {
        this(folder, cache, Schema.CURRENT, warnings);
    }

    Database(Path folder, Path cache, Schema schema, Consumer<Problem> warnings) {
        this.cache = cache;
        this.schema = schema;
        this.warnings = warnings;
        backups = new Backups(folder.resolve("backups"));
        file = new CatalogFile(folder.resolve("catalog.db"), schema, backups);
        unreadable = new UnreadableValues(folder.resolve("unreadable"));
        processLock = new ProcessLock(folder.resolve("catalog.lock"));
    }

    public <T> T read(Work<T> work) throws IOException {
        try {
            return readOrRecover(work);
        } finally {
            unreadable.takeReport().ifPresent(warnings);
        }
    }

    private <T> T readOrRecover(Work<T> work) throws IOException {
        try {
            reading.lock();
            try {
                Session open = session;
                if (open != null && open.identity().equals(file.identity())) {
                    return transact(open.reader(), "BEGIN", work);
                }
            } finally {
                reading.unlock();
            }
        } catch (SQLException e) {
            if (!SqlConnection.isDamage(e)) {
                throw failure(e);
            }
        }
        return exclusively(open -> {
            reading.lock();
            try {
                return transact(open.reader(), "BEGIN", work);
            } finally {
                reading.unlock();
            }
        });
    }

    /** When this returns, the work is on the disk. When it throws, none of it is. */
    public <T> T write(Work<T> work) throws IOException {
        try {
            return exclusively(open -> commit(open.writer(), work));
        } finally {
            unreadable.takeReport().ifPresent(warnings);
        }
    }

    /** @param commit {@link LogReceipt#NONE} if the work changed nothing */
    private record Written<T>(T result, long commit) {}

    private <T> T commit(SqlConnection writer, Work<T> work) throws SQLException, IOException {
        Written<T> written = transact(writer, "BEGIN IMMEDIATE", sql -> {
            long changesBefore = sql.number("SELECT total_changes()");
            T result = work.run(sql);
            boolean changed = sql.number("SELECT total_changes()") != changesBefore;
            return new Written<>(result, changed ? CommitCount.advance(sql) : LogReceipt.NONE);
        });
        if (written.commit() != LogReceipt.NONE) {
            file.receipt().write(written.commit());
            checkpointOwed = true;
        }
        return written.result();
    }

    /**
     * Moves what the log holds into the catalog's own file. If others keep the catalog busy for longer than the patience,
     * or the disk refuses, that stays owed. Returns whether anything was moved.
     */
    public boolean checkpoint(Duration patience) {
        try {
            if (!checkpointOwed || !writing.tryLock(patience.toNanos(), TimeUnit.NANOSECONDS)) {
                return false;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        Session open = session;
        try (FileLock lock = open == null ? null : processLock.acquireWithin(patience)) {
            if (open != null
                    && lock != null
                    && open.identity().equals(file.identity())
                    && open.writer().checkpoint(patience)) {
                checkpointOwed = false;
                file.receipt().clear();
            }
        } catch (SQLException | IOException e) {
            LOG.log(Level.FINE, "What was committed is still in the log", e);
        } finally {
            writing.unlock();
        }
        return !checkpointOwed;
    }

    /** Whether another process wrote, or the file was replaced, since the last call. Opens nothing anew. */
    public boolean pollOutsideChange() throws IOException {
        if (session == null || !writing.tryLock()) {
            return false;
        }
        try {
            Session open = session;
            if (open == null) {
                return false;
            }
            if (!open.identity().equals(file.identity())) {
                open = exclusively(reopened -> reopened);
            }
            long before = dataVersion;
            dataVersion = open.writer().number("PRAGMA data_version");
            boolean changed = replaced || dataVersion != before;
            replaced = false;
            return changed;
        } catch (SQLException e) {
            throw failure(e);
        } finally {
            writing.unlock();
        }
    }

    /**
     * Backs up what any process wrote, if a backup is due. Writers go on meanwhile. A failure is a warning, which is not
     * repeated, and the backup stays owed.
     */
    @Messages({"# {0} - the cause", "Database.noBackup=it could not be backed up ({0})"})
    public synchronized void backUp() {
        Session open = session;
        try {
            if (open == null
                    || !open.identity().equals(file.identity())
                    || !backups.isDue(Files.size(file.path()), Instant.now())) {
                return;
            }
            try (SqlConnection sql = SqlConnection.open(file.path(), "mode=ro")) {
                if (backups.isOwed(CommitCount.of(sql))) {
                    backups.take(sql, Instant.now());
                    backupIsFailing = false;
                }
            } catch (SQLException e) {
                if (!SqlConnection.isDamage(e)) {
                    throw e;
                }
                // Unless somebody has replaced the file meanwhile, this has it replaced.
                exclusively(current -> {
                    if (current.identity().equals(open.identity())) {
                        throw e;
                    }
                    return current;
                });
            }
        } catch (SQLException | IOException e) {
            if (!backupIsFailing) {
                backupIsFailing = true;
                warn(Bundle.Database_noBackup(Problem.of("", e).cause()));
            }
        }
    }

    private interface SessionWork<T> {
        T run(Session session) throws SQLException, IOException;
    }

    private <T> T exclusively(SessionWork<T> work) throws IOException {
        writing.lock();
        try (FileLock lock = lockProcesses()) {
            try {
                return work.run(currentSession());
            } catch (SQLException e) {
                if (!SqlConnection.isDamage(e)) {
                    throw e;
                }
                LOG.log(Level.FINE, "The catalog is damaged", e);
                disconnect();
                repairs.add(file.replace());
                replaced = true;
                return work.run(currentSession());
            }
        } catch (SQLException e) {
            throw failure(e);
        } finally {
            writing.unlock();
            for (String repair = repairs.poll(); repair != null; repair = repairs.poll()) {
                warn(repair);
            }
        }
    }

    private FileLock lockProcesses() throws IOException {
        if (closed) {
            throw new ClosedChannelException();
        }
        try {
            return processLock.acquire();
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private Session currentSession() throws SQLException, IOException {
        Session open = session;
        if (open != null && open.identity().equals(file.identity())) {
            return open;
        }
        replaced |= open != null;
        disconnect();
        NativeLibrary.locate(cache);
        SqlConnection writer;
        try {
            file.repairLog().ifPresent(repairs::add);
            writer = file.open().reportingTo(unreadable::keep);
        } catch (IOException e) {
            throw failure(e);
        }
        try {
            dataVersion = writer.number("PRAGMA data_version");
            open = new Session(
                    file.identity(),
                    writer,
                    SqlConnection.open(file.path(), "mode=ro").reportingTo(unreadable::keep));
        } catch (SQLException | IOException e) {
            writer.close();
            throw e;
        }
        checkpointOwed = file.hasLog();
        session = open;
        return open;
    }

    private <T> T transact(SqlConnection sql, String begin, Work<T> work) throws SQLException, IOException {
        sql.update(begin);
        boolean committed = false;
        try {
            // A newer Vitrine may have migrated the file since it was opened.
            schema.versionOf(sql);
            T result = work.run(sql);
            sql.update("COMMIT");
            committed = true;
            return result;
        } finally {
            if (!committed) {
                rollBack(sql);
            }
        }
    }

    private static void rollBack(SqlConnection sql) {
        try {
            sql.script("ROLLBACK");
        } catch (SQLException e) {
            LOG.log(Level.FINE, "After some failures SQLite has rolled back already", e);
        }
    }

    private void disconnect() {
        Session open = session;
        reading.lock();
        try {
            session = null;
        } finally {
            reading.unlock();
        }
        if (open != null) {
            try (SqlConnection writer = open.writer();
                    SqlConnection reader = open.reader()) {
                LOG.fine("Closing the catalog");
            } catch (SQLException e) {
                LOG.log(Level.FINE, "What was committed is in the log", e);
            }
        }
    }

    private void warn(String cause) {
        warnings.accept(new Problem(file.path().toString(), cause));
    }

    @Messages({"# {0} - a file", "# {1} - the cause", "Database.failed=the catalog {0} cannot be used: {1}"})
    private IOException failure(Exception cause) {
        // The driver words a failure as "[CODE] summary (detail)".
        String reason = Problem.of("", cause).cause().replaceFirst("^\\[SQLITE_\\w+] .*? \\((.*)\\)$", "$1");
        return new IOException(Bundle.Database_failed(file.path(), reason), cause);
    }

    @Override
    public void close() throws IOException {
        writing.lock();
        try {
            closed = true;
            checkpoint(Duration.ZERO);
            disconnect();
            processLock.close();
        } finally {
            writing.unlock();
        }
    }
}
