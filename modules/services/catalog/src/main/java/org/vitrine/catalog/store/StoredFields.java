package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.marks.api.Marks;
import org.vitrine.sqlite.SqlConnection;

/** Parses the fields of rows, inside one transaction. One that cannot be parsed is reported, and counts as not set. */
final class StoredFields {
    /** Makes a value of its stored text. */
    @FunctionalInterface
    interface Parser<T> {
        T parse(String text) throws IOException;
    }

    private final SqlConnection sql;
    private final Map<Long, String> unreadableMarks = new HashMap<>();

    StoredFields(SqlConnection sql) {
        this.sql = sql;
    }

    <T> Optional<T> parse(ResultSet row, String column, Parser<T> parser) throws SQLException {
        String text = row.getString(column);
        try {
            return text == null ? Optional.empty() : Optional.of(parser.parse(text));
        } catch (IOException | DateTimeException | IllegalArgumentException e) {
            sql.reportUnreadable(row.getString("location"), column, String.valueOf(text));
            return Optional.empty();
        }
    }

    String location(ResultSet row) throws SQLException {
        Optional<URI> location = parse(row, "location", URI::create);
        return location.isPresent() ? location.get().toString() : "unreadable:/" + row.getLong("id");
    }

    @Nullable
    Instant time(ResultSet row, String column) throws SQLException {
        return parse(row, column, Instant::parse).orElse(null);
    }

    Marks marks(ResultSet row) throws SQLException {
        Optional<Marks> marks = parse(row, "marks", MarksJson::fromText);
        if (marks.isEmpty()) {
            unreadableMarks.put(row.getLong("id"), row.getString("marks"));
        }
        return marks.orElse(Marks.NONE);
    }

    /** What to store for a row. Marks that could not be read stay as they are until the image gets new ones. */
    String marksText(ImageRow row) {
        String unreadable = unreadableMarks.get(row.id());
        return unreadable != null && row.marks().equals(Marks.NONE) ? unreadable : MarksJson.toText(row.marks());
    }

    /** Takes a row with unreadable marks out of the indexes, where its tags can only be found by looking at all. */
    void unlistIfUnreadable(ImageRow row) throws SQLException {
        if (unreadableMarks.remove(row.id()) != null) {
            sql.update("DELETE FROM word WHERE rowid = ?", row.id());
            sql.update("DELETE FROM tag WHERE image = ?", row.id());
        }
    }
}
