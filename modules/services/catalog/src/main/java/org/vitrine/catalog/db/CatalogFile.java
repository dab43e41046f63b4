package org.vitrine.catalog.db;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.sqlite.ProcessLock;
import org.vitrine.sqlite.SqlConnection;
import org.vitrine.storage.AtomicFile;

/** Opens the catalog's file, and replaces a damaged one. What changes the file runs under the {@link ProcessLock}. */
final class CatalogFile {
    /** A larger catalog is checked when it is backed up, since that takes a noticeable time. */
    private static final long CHECKED_AT_OPEN_BYTES = 8 << 20;

    private static final String ABSENT = "absent";
    private static final String LOG_SUFFIX = "-wal";

    private final Path file;
    private final Schema schema;
    private final Backups backups;
    private final LogReceipt receipt;

    CatalogFile(Path file, Schema schema, Backups backups) {
        this.file = file;
        this.schema = schema;
        this.backups = backups;
        receipt = new LogReceipt(file.resolveSibling("catalog.receipt"));
    }

    LogReceipt receipt() {
        return receipt;
    }

    boolean hasLog() {
        return beside(LOG_SUFFIX).toFile().length() > 0;
    }

    Path path() {
        return file;
    }

    /** Changes when another file takes the catalog's name. */
    Object identity() throws IOException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Objects.requireNonNullElse(attributes.fileKey(), attributes.creationTime());
        } catch (NoSuchFileException e) {
            return ABSENT;
        }
    }

    /** A connection for writing, to a catalog that has the current schema. */
    SqlConnection open() throws SQLException, IOException {
        int version = inspect();
        if (version == 0 && !backups.newestFirst().isEmpty()) {
            throw SqlConnection.damage("missing or empty");
        }
        SqlConnection sql = SqlConnection.open(file, "mode=rwc");
        try {
            sql.script("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;"
                    + "PRAGMA journal_size_limit = 8000000; PRAGMA cache_size = -16000");
            if (Files.size(file) <= CHECKED_AT_OPEN_BYTES) {
                sql.verify();
            }
            if (version < schema.steps().size()) {
                if (version > 0) {
                    backups.take(sql, Instant.now());
                }
                sql.script("BEGIN IMMEDIATE");
                schema.migrate(sql);
                sql.script("COMMIT");
            }
            return sql;
        } catch (SQLException | IOException e) {
            sql.close();
            throw e;
        }
    }

    private int inspect() throws SQLException, IOException {
        if (!Files.exists(file) || Files.size(file) == 0) {
            return 0;
        }
        try (SqlConnection sql = openUntouched()) {
            return schema.versionOf(sql);
        }
    }

    /** A connection that writes nothing, not even a checkpoint. */
    private SqlConnection openUntouched() throws SQLException {
        // A journal is left by a kill while the file is being made, and only a writer can roll it back.
        String mode = Files.exists(beside(LOG_SUFFIX))
                ? "mode=ro"
                : Files.exists(beside("-journal")) ? "mode=rw" : "mode=ro&immutable=1";
        return SqlConnection.open(file, mode);
    }

    /** If the log has lost commits, goes on from the file or a backup, whichever has more, and says what happened. */
    @Messages({
        "# {0} - a folder",
        "CatalogFile.logDamaged=the catalog''s log was damaged, and what was left of it has been set aside in {0}",
        "# {0} - what happened",
        "# {1} - a count",
        "CatalogFile.lost={0}; {1,choice,1#the last change is|1<the last {1} changes are} in no backup, and lost"
    })
    Optional<String> repairLog() throws SQLException, IOException {
        long promised = receipt.read();
        if (promised == LogReceipt.NONE || inspect() == 0) {
            return Optional.empty();
        }
        long found;
        try (SqlConnection sql = openUntouched()) {
            found = CommitCount.of(sql);
            if (found >= promised) {
                return Optional.empty();
            }
            sql.verify();
        }
        Path aside = newAside();
        String event = Bundle.CatalogFile_logDamaged(aside);
        Optional<Path> backup = soundBackup(aside);
        if (backup.isPresent() && Backups.commitsIn(backup.get()) > found) {
            return Optional.of(replace(backup, aside, event));
        }
        if (Files.exists(beside(LOG_SUFFIX))) {
            // The sound start of the log stays in use.
            Files.copy(beside(LOG_SUFFIX), Files.createDirectories(aside).resolve(file.getFileName() + LOG_SUFFIX));
        }
        receipt.clear();
        return Optional.of(Bundle.CatalogFile_lost(event, promised - found));
    }

    /** Sets the file aside, puts the newest sound backup in its place, and returns what to tell the user. */
    @Messages({
        "# {0} - a folder",
        "CatalogFile.damaged=the catalog was damaged and has been set aside in {0}",
        "CatalogFile.missing=the catalog was missing",
        "# {0} - what happened",
        "# {1} - a time",
        "CatalogFile.restored={0}; the backup of {1} was restored, and marks made since then are not in it",
        "# {0} - what happened",
        "# {1} - a time",
        "CatalogFile.restoredWhole={0}; the backup of {1} was restored, and no mark is lost",
        "# {0} - what happened",
        "CatalogFile.noBackup={0}; there is no sound backup, so a new catalog was started"
    })
    String replace() throws IOException, SQLException {
        Path aside = newAside();
        String event = Files.exists(file) ? Bundle.CatalogFile_damaged(aside) : Bundle.CatalogFile_missing();
        return replace(soundBackup(aside), aside, event);
    }

    private String replace(Optional<Path> backup, Path aside, String event) throws IOException, SQLException {
        long promised = receipt.read();
        AtomicFile restored = new AtomicFile(beside(AtomicFile.PARTIAL_SUFFIX));
        if (backup.isPresent()) {
            Files.copy(backup.get(), restored.partial(), StandardCopyOption.REPLACE_EXISTING);
        }
        for (String suffix : List.of("", LOG_SUFFIX, "-shm", "-journal")) {
            moveInto(aside, beside(suffix));
        }
        receipt.clear();
        if (backup.isEmpty()) {
            return Bundle.CatalogFile_noBackup(event);
        }
        restored.sync();
        restored.publishAs(file);
        Instant time = Backups.timeOf(backup.get()).truncatedTo(ChronoUnit.SECONDS);
        return promised != LogReceipt.NONE && Backups.commitsIn(backup.get()) >= promised
                ? Bundle.CatalogFile_restoredWhole(event, time)
                : Bundle.CatalogFile_restored(event, time);
    }

    private Path newAside() {
        return file.resolveSibling("damaged-" + Instant.now().toString().replace(":", ""));
    }

    private Optional<Path> soundBackup(Path aside) throws IOException, SQLException {
        for (Path backup : backups.newestFirst()) {
            try (SqlConnection sql = SqlConnection.open(backup, "mode=ro&immutable=1")) {
                if (schema.versionOf(sql) > 0) {
                    sql.verify();
                    return Optional.of(backup);
                }
            } catch (SQLException e) {
                if (!SqlConnection.isDamage(e)) {
                    throw e;
                }
            }
            moveInto(aside, backup);
        }
        return Optional.empty();
    }

    private static void moveInto(Path folder, Path damaged) throws IOException {
        if (Files.exists(damaged)) {
            Files.move(damaged, Files.createDirectories(folder).resolve(damaged.getFileName()));
        }
    }

    private Path beside(String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }
}
