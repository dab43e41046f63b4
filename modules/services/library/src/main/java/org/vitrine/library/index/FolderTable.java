package org.vitrine.library.index;

import java.net.URI;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.library.api.FolderState;
import org.vitrine.sqlite.SqlConnection;

/** The tables of folders and of the library's own folders, the roots, inside one transaction. */
public record FolderTable(SqlConnection sql) {
    public Map<String, FolderRow> beneath(String root) throws SQLException {
        return sql
                .list(
                        "SELECT id, location, words, digest, stamp, identity, mount, modified FROM folder WHERE root = ?",
                        row -> new FolderRow(
                                row.getLong(1),
                                row.getString(2),
                                root,
                                row.getString(3),
                                row.getLong(4),
                                row.getLong(5),
                                row.getString(6),
                                row.getBoolean(7),
                                row.getLong(8)),
                        root)
                .stream()
                .collect(Collectors.toMap(FolderRow::location, row -> row));
    }

    /** Returns its id. A folder that another root had changes hands. */
    public long put(FolderRow row) throws SQLException {
        return sql.number(
                """
                INSERT INTO folder (location, root, words, digest, stamp, identity, mount, modified)
                VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)
                ON CONFLICT (location) DO UPDATE SET (root, words, digest, stamp, identity, mount, modified)
                = (?2, ?3, ?4, ?5, ?6, ?7, ?8) RETURNING id""",
                row.location(),
                row.root(),
                row.words(),
                row.digest(),
                row.stamp(),
                row.identity(),
                row.mount(),
                row.modified());
    }

    public void setStamp(String location, long stamp) throws SQLException {
        sql.update("UPDATE folder SET stamp = ? WHERE location = ?", stamp, location);
    }

    public List<URI> recentlyChanged(String root, int count) throws SQLException {
        return sql.list(
                "SELECT location FROM folder WHERE root = ? AND identity <> '' ORDER BY modified DESC LIMIT ?",
                row -> URI.create(row.getString(1) + "/"),
                root,
                count);
    }

    /** Those that anything is stored of. */
    public List<String> roots() throws SQLException {
        return sql.list("SELECT location FROM root UNION SELECT DISTINCT root FROM folder", row -> row.getString(1));
    }

    public FolderState.Status statusOf(String root) throws SQLException {
        List<String> stored = sql.list("SELECT status FROM root WHERE location = ?", row -> row.getString(1), root);
        return Stream.of(FolderState.Status.values())
                .filter(status -> stored.contains(status.name()))
                .findFirst()
                .orElse(FolderState.Status.LOST);
    }

    public void setStatus(String root, FolderState.Status status) throws SQLException {
        sql.update("INSERT INTO root VALUES (?1, ?2, 0) ON CONFLICT DO UPDATE SET status = ?2", root, status.name());
    }

    /** How many remote archives wait for leave to be downloaded. */
    public int unopened(String root) throws SQLException {
        return (int) sql.number("SELECT total(unopened) FROM root WHERE location = ?", root);
    }

    public void setUnopened(String root, int count) throws SQLException {
        sql.update("UPDATE root SET unopened = ? WHERE location = ?", count, root);
    }

    /** A gallery may have held pictures that lie in other folders too, which must then be compared file by file. */
    public void distrustDigests() throws SQLException {
        sql.update("UPDATE folder SET digest = 0, stamp = 0");
    }

    /** Its folders, if any are left, go to the heir. */
    public void removeRoot(String root, String heir) throws SQLException {
        sql.update("UPDATE folder SET root = ? WHERE root = ?", heir, root);
        sql.update("DELETE FROM root WHERE location = ?", root);
        distrustDigests();
    }
}
