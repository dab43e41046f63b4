package org.vitrine.catalog.db;

import java.sql.SQLException;
import org.vitrine.sqlite.SqlConnection;

/** Counts the transactions that changed a catalog, inside it. So it tells which of two copies is further on. */
public final class CommitCount {
    private CommitCount() {}

    public static long of(SqlConnection sql) throws SQLException {
        return sql.number("SELECT coalesce((SELECT CAST(value AS INTEGER) FROM setting WHERE name = 'commits'), 0)");
    }

    /** Counts the open transaction, and returns its number. */
    static long advance(SqlConnection sql) throws SQLException {
        long number = of(sql) + 1;
        sql.update("INSERT OR REPLACE INTO setting (name, value) VALUES ('commits', ?)", Long.toString(number));
        return number;
    }
}
