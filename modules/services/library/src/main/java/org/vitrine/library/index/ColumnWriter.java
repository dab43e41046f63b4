package org.vitrine.library.index;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.sqlite.SqlConnection;

/** Changes pictures' {@link Column}s inside one transaction, which must end with {@link #flush}. */
final class ColumnWriter {
    private final SqlConnection sql;
    private final Map<Integer, int[]> changed = new HashMap<>();
    private final Map<Label, Integer> labels = new HashMap<>(Map.of(Label.NONE, 0));

    ColumnWriter(SqlConnection sql) {
        this.sql = sql;
    }

    void set(int id, Column column, int value) throws SQLException {
        blockOf(id)[Blocks.position(column, id)] = value;
    }

    void set(int id, Column column, Label label) throws SQLException {
        set(id, column, idOf(label));
    }

    void clear(int id) throws SQLException {
        for (Column column : Column.values()) {
            set(id, column, 0);
        }
    }

    void flush() throws SQLException {
        long revision = Snapshot.revisionIn(sql) + 1;
        for (Map.Entry<Integer, int[]> block : changed.entrySet()) {
            sql.update(
                    "REPLACE INTO block VALUES (?, ?, ?)", block.getKey(), revision, Blocks.encode(block.getValue()));
        }
        changed.clear();
    }

    private int[] blockOf(int id) throws SQLException {
        int number = id >> Blocks.BITS;
        int[] block = changed.get(number);
        if (block == null) {
            List<int[]> stored = sql.list(
                    "SELECT numbers FROM block WHERE number = ?", row -> Blocks.decode(row.getBytes(1)), number);
            block = stored.isEmpty() ? new int[Blocks.LENGTH] : stored.get(0);
            changed.put(number, block);
        }
        return block;
    }

    private int idOf(Label label) throws SQLException {
        Integer id = labels.get(label);
        if (id == null) {
            Object[] fields = {label.kind().name(), label.text(), label.words()};
            sql.update("INSERT OR IGNORE INTO label (kind, text, words) VALUES (?, ?, ?)", fields);
            id = (int) sql.number("SELECT id FROM label WHERE kind = ? AND text = ? AND words = ?", fields);
            labels.put(label, id);
        }
        return id;
    }
}
