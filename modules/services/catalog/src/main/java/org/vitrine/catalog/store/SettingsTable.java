package org.vitrine.catalog.store;

import java.net.URI;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vitrine.catalog.api.SidecarNaming;
import org.vitrine.sqlite.SqlConnection;

/** What the catalog holds besides images, inside one transaction. */
record SettingsTable(SqlConnection sql) {
    private static final String LIBRARY_FOLDER = "library-folder ";

    Map<URI, String> libraryFolders() throws SQLException {
        Map<URI, String> folders = new LinkedHashMap<>();
        sql.list(
                        "SELECT name, value FROM setting WHERE name GLOB ? ORDER BY name",
                        row -> Map.entry(row.getString(1).substring(LIBRARY_FOLDER.length()), row.getString(2)),
                        LIBRARY_FOLDER + "*")
                .forEach(folder -> folders.put(URI.create(folder.getKey()), folder.getValue()));
        return folders;
    }

    void putLibraryFolder(URI location, String options) throws SQLException {
        sql.update("REPLACE INTO setting VALUES (?, ?)", LIBRARY_FOLDER + location, options);
    }

    void removeLibraryFolder(URI location) throws SQLException {
        sql.update("DELETE FROM setting WHERE name = ?", LIBRARY_FOLDER + location);
    }

    Map<String, String> savedSearches() throws SQLException {
        Map<String, String> searches = new LinkedHashMap<>();
        sql.list(
                        "SELECT name, query FROM saved_search ORDER BY name COLLATE NOCASE",
                        row -> Map.entry(row.getString(1), row.getString(2)))
                .forEach(search -> searches.put(search.getKey(), search.getValue()));
        return searches;
    }

    void saveSearch(String name, String query) throws SQLException {
        if (query.isEmpty()) {
            sql.update("DELETE FROM saved_search WHERE name = ?", name);
        } else {
            sql.update("REPLACE INTO saved_search VALUES (?, ?)", name, query);
        }
    }

    boolean writesSidecars() throws SQLException {
        return sql.number("SELECT count(*) FROM setting WHERE name = 'write-sidecars' AND value = 'true'") > 0;
    }

    SidecarNaming sidecarNaming() throws SQLException {
        List<String> stored =
                sql.list("SELECT value FROM setting WHERE name = 'sidecar-names'", row -> row.getString(1));
        return Stream.of(SidecarNaming.values())
                .filter(naming -> stored.contains(naming.name()))
                .findFirst()
                .orElse(SidecarNaming.BY_FORMAT);
    }

    void setSidecarNaming(SidecarNaming naming) throws SQLException {
        sql.update("REPLACE INTO setting VALUES ('sidecar-names', ?)", naming.name());
    }

    void setWritesSidecars(boolean write) throws SQLException {
        sql.update("REPLACE INTO setting VALUES ('write-sidecars', ?)", Boolean.toString(write));
    }
}
