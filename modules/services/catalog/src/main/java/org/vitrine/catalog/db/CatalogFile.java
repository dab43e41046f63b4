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

    CatalogFile(Path file, Schema schema, Backups backups) {
        this.file = file;
        this.schema = schema;
        this.backups = backups;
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

    /** Reads the version in a way that writes nothing, not even a checkpoint. */
    private int inspect() throws SQLException, IOException {
        if (!Files.exists(file) || Files.size(file) == 0) {
            return 0;
        }
        // A journal is left by a kill while the file is being made, and only a writer can roll it back.
        String mode = Files.exists(beside(LOG_SUFFIX))
                ? "mode=ro"
                : Files.exists(beside("-journal")) ? "mode=rw" : "mode=ro&immutable=1";
        try (SqlConnection sql = SqlConnection.open(file, mode)) {
            return schema.versionOf(sql);
        }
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
        "CatalogFile.noBackup={0}; there is no sound backup, so a new catalog was started"
    })
    String replace() throws IOException, SQLException {
        Path aside = file.resolveSibling("damaged-" + Instant.now().toString().replace(":", ""));
        AtomicFile restored = new AtomicFile(beside(AtomicFile.PARTIAL_SUFFIX));
        Optional<Path> backup = soundBackup(aside);
        if (backup.isPresent()) {
            Files.copy(backup.get(), restored.partial(), StandardCopyOption.REPLACE_EXISTING);
        }
        String event = Files.exists(file) ? Bundle.CatalogFile_damaged(aside) : Bundle.CatalogFile_missing();
        for (String suffix : List.of("", LOG_SUFFIX, "-shm", "-journal")) {
            moveInto(aside, beside(suffix));
        }
        if (backup.isEmpty()) {
            return Bundle.CatalogFile_noBackup(event);
        }
        restored.sync();
        restored.publishAs(file);
        return Bundle.CatalogFile_restored(event, Backups.timeOf(backup.get()).truncatedTo(ChronoUnit.SECONDS));
    }

    private Optional<Path> soundBackup(Path aside) throws IOException, SQLException {
        for (Path backup : backups.newestFirst()) {
            try (SqlConnection sql = SqlConnection.open(backup, "mode=ro&immutable=1")) {
                if (schema.versionOf(sql) > 0) {
                    sql.verify();
                    if (sql.number("SELECT count(*) FROM image WHERE NOT json_valid(marks) OR NOT json_valid(xmp)")
                            == 0) {
                        return Optional.of(backup);
                    }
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
