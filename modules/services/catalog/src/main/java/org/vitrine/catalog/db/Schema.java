package org.vitrine.catalog.db;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.vitrine.sqlite.SqlConnection;

/**
 * The tables, as the steps that build them. A catalog's version is the number of steps that it has been through, so a
 * released step never changes: a new one is added.
 */
record Schema(List<String> steps) {
    static final Schema CURRENT = new Schema(List.of("""
            CREATE TABLE image (
                id INTEGER PRIMARY KEY,
                location TEXT NOT NULL,
                displaced_by TEXT,
                came_from TEXT NOT NULL,
                name TEXT NOT NULL,
                type TEXT NOT NULL,
                size INTEGER NOT NULL,
                created TEXT,
                modified TEXT,
                remote INTEGER NOT NULL,
                version TEXT NOT NULL,
                identity TEXT NOT NULL,
                fingerprint TEXT NOT NULL,
                marks TEXT NOT NULL,
                xmp TEXT NOT NULL,
                xmp_stamp TEXT NOT NULL,
                xmp_sidecar INTEGER NOT NULL);
            CREATE UNIQUE INDEX image_at ON image (location) WHERE displaced_by IS NULL;
            CREATE INDEX image_displaced ON image (location) WHERE displaced_by IS NOT NULL;
            CREATE INDEX image_content ON image (size, fingerprint);
            CREATE TABLE tag (
                key TEXT NOT NULL, image INTEGER NOT NULL, name TEXT NOT NULL, PRIMARY KEY (key, image)) WITHOUT ROWID;
            CREATE VIRTUAL TABLE word USING fts5 (
                terms, content='', contentless_delete=1, detail=none, tokenize=ascii, prefix='1 2 3 4');
            CREATE TABLE saved_search (name TEXT PRIMARY KEY, query TEXT NOT NULL) WITHOUT ROWID;
            CREATE TABLE setting (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
            """, """
            ALTER TABLE image ADD COLUMN picture TEXT NOT NULL DEFAULT '';
            CREATE TABLE owed_fingerprint (image INTEGER PRIMARY KEY);
            CREATE INDEX image_came_from ON image (came_from) WHERE came_from <> '';
            """));

    /** The catalog's version, which is 0 for an empty file. */
    @Messages({
        "# {0} - the catalog's version",
        "# {1} - the newest that is known",
        "Schema.newer=a newer Vitrine wrote it (schema {0}; this one reads up to {1}), so it is left untouched"
    })
    int versionOf(SqlConnection sql) throws SQLException, IOException {
        long version = sql.number("PRAGMA user_version");
        if (version > steps.size()) {
            throw new IOException(Bundle.Schema_newer(version, steps.size()));
        }
        return (int) Math.max(0, version);
    }

    /** Runs the missing steps, inside the caller's transaction. */
    void migrate(SqlConnection sql) throws SQLException, IOException {
        for (String step : steps.subList(versionOf(sql), steps.size())) {
            sql.script(step);
        }
        sql.script("PRAGMA user_version = " + steps.size());
    }
}
