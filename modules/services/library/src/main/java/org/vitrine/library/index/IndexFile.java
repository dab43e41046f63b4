package org.vitrine.library.index;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Problem;
import org.vitrine.sqlite.NativeLibrary;
import org.vitrine.sqlite.ProcessLock;
import org.vitrine.sqlite.SqlConnection;

/**
 * The index's SQLite file, with one connection that writes and one that reads. A damaged file is given up for a new one
 * under another name, which other processes notice because theirs is gone.
 */
public final class IndexFile implements Closeable {
    /** The body of a transaction. */
    @FunctionalInterface
    public interface Work<T> {
        T run(SqlConnection sql) throws SQLException, IOException;
    }

    /** The body of a transaction that has no result. */
    @FunctionalInterface
    public interface Update {
        void run(SqlConnection sql) throws SQLException, IOException;
    }

    /** The index is a new one, so whatever the caller knew of it no longer holds. */
    public static final class Replaced extends IOException {
        @Messages("IndexFile.replaced=the library's index was damaged or removed, and has to be made again")
        public Replaced() {
            super(Bundle.IndexFile_replaced());
        }
    }

    private static final Logger LOG = Logger.getLogger(IndexFile.class.getName());

    /** Change it with the tables or with what is read into them. There are no migrations: the index is made again. */
    private static final String EDITION = "index-1-";

    private static final String TABLES = """
            CREATE TABLE root (location TEXT PRIMARY KEY, status TEXT NOT NULL, unopened INTEGER NOT NULL) WITHOUT ROWID;
            CREATE TABLE folder (
                id INTEGER PRIMARY KEY AUTOINCREMENT, location TEXT NOT NULL UNIQUE, root TEXT NOT NULL,
                words TEXT NOT NULL, digest INTEGER NOT NULL, stamp INTEGER NOT NULL, identity TEXT NOT NULL,
                mount INTEGER NOT NULL, modified INTEGER NOT NULL);
            CREATE INDEX folder_root ON folder (root);
            CREATE TABLE picture (
                id INTEGER PRIMARY KEY AUTOINCREMENT, location TEXT NOT NULL UNIQUE,
                folder INTEGER NOT NULL DEFAULT 0, stamp INTEGER NOT NULL DEFAULT 0, state INTEGER NOT NULL DEFAULT 0,
                problem TEXT, name TEXT, title TEXT, type TEXT, size INTEGER, created INTEGER, modified INTEGER,
                modified_nanos INTEGER, remote INTEGER, version TEXT, thumbnail TEXT, latitude REAL, longitude REAL,
                exposure TEXT, own_words TEXT, mark_words TEXT, seen_words TEXT, marks INTEGER NOT NULL DEFAULT 0,
                hash INTEGER);
            CREATE INDEX picture_folder ON picture (folder, state);
            CREATE INDEX picture_size ON picture (size);
            CREATE INDEX picture_marked ON picture (id) WHERE marks <> 0;
            CREATE INDEX picture_hash ON picture (hash) WHERE hash >= 0;
            CREATE VIRTUAL TABLE word USING fts5 (
                terms, content='', contentless_delete=1, detail=none, tokenize=ascii, prefix='1 2');
            CREATE TABLE label (
                id INTEGER PRIMARY KEY, kind TEXT NOT NULL, text TEXT NOT NULL, words TEXT NOT NULL,
                UNIQUE (kind, text, words));
            CREATE TABLE block (number INTEGER PRIMARY KEY, revision INTEGER NOT NULL, numbers BLOB NOT NULL);
            CREATE INDEX block_revision ON block (revision);
            CREATE TABLE copied_marks (catalog_revision TEXT NOT NULL);
            PRAGMA user_version = 1;
            """;

    private final Path cache;
    private final Path folder;
    private final Lane writer = new Lane("BEGIN IMMEDIATE");
    private final Lane reader = new Lane("BEGIN");
    private @Nullable Path current;

    public IndexFile(Path cache) {
        this.cache = cache;
        folder = cache.resolve("library");
    }

    public Path folder() {
        return folder;
    }

    public <T> T read(Work<T> work) throws IOException {
        return reader.run(work);
    }

    public <T> T write(Work<T> work) throws IOException {
        return writer.run(work);
    }

    public void update(Update update) throws IOException {
        write(sql -> {
            update.run(sql);
            return sql;
        });
    }

    /** Of the file in use, which is chosen or made if there is none. */
    public String name() throws IOException {
        return String.valueOf(currentFile().getFileName());
    }

    private synchronized Path currentFile() throws IOException {
        if (current == null) {
            NativeLibrary.locate(cache);
            try (ProcessLock opening = new ProcessLock(folder.resolve("opening.lock"))) {
                opening.acquire();
                current = chooseOrCreate();
            } catch (SQLException e) {
                throw failure(e);
            }
        } else if (!Files.exists(current)) {
            current = null;
            throw new Replaced();
        }
        return current;
    }

    private Path chooseOrCreate() throws IOException, SQLException {
        List<Path> files;
        try (Stream<Path> children = Files.list(folder)) {
            files = children.filter(file -> String.valueOf(file.getFileName()).startsWith("index-"))
                    .toList();
        }
        for (Path file : files) {
            if (String.valueOf(file.getFileName()).matches(EDITION + ".*\\.db") && hasTables(file)) {
                return file;
            }
        }
        files.forEach(IndexFile::delete);
        Path file = folder.resolve(EDITION + UUID.randomUUID() + ".db");
        try (SqlConnection sql = SqlConnection.open(file, "mode=rwc")) {
            sql.list("PRAGMA journal_mode = WAL", row -> row.getString(1));
            sql.script("BEGIN; " + TABLES + " COMMIT");
        }
        return file;
    }

    private static boolean hasTables(Path file) throws SQLException {
        try (SqlConnection sql = SqlConnection.open(file, "mode=rw")) {
            return sql.number("PRAGMA user_version") == 1;
        } catch (SQLException e) {
            if (SqlConnection.isDamage(e)) {
                return false;
            }
            throw e;
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            LOG.log(Level.FINE, "Windows keeps a file that another process has open", e);
        }
    }

    @Messages({
        "# {0} - a folder",
        "# {1} - the cause",
        "IndexFile.failed=the library''s index in {0} cannot be used ({1})"
    })
    private IOException failure(SQLException e) {
        return new IOException(Bundle.IndexFile_failed(folder, Problem.of("", e).cause()), e);
    }

    @Override
    public void close() {
        writer.close();
        reader.close();
    }

    /** One connection, for one thread at a time. */
    private final class Lane {
        private final String begin;
        private @Nullable SqlConnection connection;
        private @Nullable Path connected;

        Lane(String begin) {
            this.begin = begin;
        }

        synchronized <T> T run(Work<T> work) throws IOException {
            Path file = currentFile();
            boolean committed = false;
            try {
                SqlConnection sql = connectionTo(file);
                sql.script(begin);
                T result = work.run(sql);
                sql.script("COMMIT");
                committed = true;
                return result;
            } catch (SQLException e) {
                if (!SqlConnection.isDamage(e)) {
                    throw failure(e);
                }
                LOG.log(Level.FINE, "The index is made again", e);
                close();
                delete(file);
                currentFile();
                throw failure(e);
            } finally {
                if (!committed) {
                    close();
                }
            }
        }

        private SqlConnection connectionTo(Path file) throws SQLException {
            if (connection == null || !file.equals(connected)) {
                close();
                connection = SqlConnection.open(file, "mode=rw");
                connected = file;
                // A power cut may lose the last pictures, which are then read again.
                connection.script("PRAGMA synchronous = NORMAL; PRAGMA journal_size_limit = 16000000");
            }
            return connection;
        }

        /** This also takes back an open transaction. */
        synchronized void close() {
            try {
                if (connection != null) {
                    connection.close();
                }
            } catch (SQLException e) {
                LOG.log(Level.FINE, "The connection is given up", e);
            }
            connection = null;
        }
    }
}
