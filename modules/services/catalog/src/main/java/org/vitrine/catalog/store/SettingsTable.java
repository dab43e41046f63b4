package org.vitrine.catalog.store;

import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vitrine.catalog.db.SqlConnection;

/** What the catalog holds besides images, inside one transaction. */
record SettingsTable(SqlConnection sql) {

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

    void setWritesSidecars(boolean write) throws SQLException {
        sql.update("REPLACE INTO setting VALUES ('write-sidecars', ?)", Boolean.toString(write));
    }
}
