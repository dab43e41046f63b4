package org.vitrine.sqlite;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** A connection that keeps its prepared statements. For one thread at a time. */
public final class SqlConnection implements AutoCloseable {
    /** Reads the current row of a result. */
    @FunctionalInterface
    public interface Mapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    /** Looks at the current row of a result. */
    @FunctionalInterface
    public interface Visitor {
        void visit(ResultSet row) throws SQLException;
    }

    /** Hears of a value that SQLite finds sound and that cannot be parsed. */
    @FunctionalInterface
    public interface UnreadableListener {
        void keep(String location, String column, String text);
    }

    private static final int BUSY_MILLIS = 30_000;

    private final Connection connection;
    private @Nullable UnreadableListener unreadable;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    private SqlConnection(Connection connection) {
        this.connection = connection;
    }

    /** @param mode SQLite's URI parameters, such as {@code mode=ro} */
    public static SqlConnection open(Path file, String mode) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLIS);
        config.setGetGeneratedKeys(false);
        return new SqlConnection(JDBC.createConnection(JDBC.PREFIX + file.toUri() + "?" + mode, config.toProperties()));
    }

    public SqlConnection reportingTo(UnreadableListener values) {
        unreadable = values;
        return this;
    }

    /** Keeps a copy of a value that SQLite finds sound and that cannot be parsed, and tells the user once. */
    public void reportUnreadable(String location, String column, String text) {
        if (unreadable != null) {
            unreadable.keep(location, column, text);
        }
    }

    /** The failure that makes a file's owner recover it. */
    public static SQLException damage(String reason) {
        return new SQLException(reason, null, SQLiteErrorCode.SQLITE_CORRUPT.code);
    }

    public static boolean isDamage(SQLException failure) {
        int code = failure.getErrorCode() & 0xFF;
        return code == SQLiteErrorCode.SQLITE_CORRUPT.code || code == SQLiteErrorCode.SQLITE_NOTADB.code;
    }

    public void update(String sql, @Nullable Object... values) throws SQLException {
        try {
            prepare(sql, values).executeUpdate();
        } catch (SQLException e) {
            throw discard(sql, e);
        }
    }

    public <T> List<T> list(String sql, Mapper<T> mapper, @Nullable Object... values) throws SQLException {
        try (ResultSet rows = prepare(sql, values).executeQuery()) {
            List<T> results = new ArrayList<>();
            while (rows.next()) {
                results.add(mapper.map(rows));
            }
            return results;
        } catch (SQLException e) {
            throw discard(sql, e);
        }
    }

    /** For results that are too many to hold. */
    public void forEach(String sql, Visitor visitor) throws SQLException {
        try (ResultSet rows = prepare(sql).executeQuery()) {
            while (rows.next()) {
                visitor.visit(rows);
            }
        } catch (SQLException e) {
            throw discard(sql, e);
        }
    }

    /** The one number that a query gives. */
    public long number(String sql, @Nullable Object... values) throws SQLException {
        return list(sql, row -> row.getLong(1), values).get(0);
    }

    /** Runs statements that take no values. */
    public void script(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    /** Moves the log into the file and empties it. Returns false if a reader was still using it after so long. */
    public boolean checkpoint(Duration patience) throws SQLException {
        script("PRAGMA busy_timeout = " + patience.toMillis());
        try {
            return number("PRAGMA wal_checkpoint(TRUNCATE)") == 0;
        } finally {
            script("PRAGMA busy_timeout = " + BUSY_MILLIS);
        }
    }

    /** Reads every page, and fails if one is damaged. */
    public void verify() throws SQLException {
        String verdict = list("PRAGMA quick_check(1)", row -> row.getString(1)).get(0);
        if (!verdict.equals("ok")) {
            throw damage(verdict);
        }
    }

    private PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    /** The driver finalises a statement that failed. */
    private SQLException discard(String sql, SQLException failure) {
        statements.remove(sql);
        return failure;
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
