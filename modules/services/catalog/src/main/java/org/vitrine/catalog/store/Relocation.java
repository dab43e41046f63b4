package org.vitrine.catalog.store;

import java.sql.SQLException;

/** A row that should follow its content to another location. */
record Relocation(ImageRow source, String target, Kind kind) {
    enum Kind {
        /** The very same file has another name. */
        RENAMED,
        /** The file has gone and its content is here. Should the file itself turn up, it gets its marks back. */
        SUCCEEDED,
        /** The file may only be offline, so it keeps its marks. */
        ECHOED
    }

    /** Does nothing if another thread or process has got there first. */
    void apply(ImageTable rows) throws SQLException {
        ImageRow row = rows.byId(source.id()).orElse(null);
        if (row == null || !row.location().equals(source.location())) {
            return;
        }
        if (kind == Kind.RENAMED) {
            new RowTransfers(rows).place(row.movedTo(target));
        } else if (row.displacedBy() == null && rows.at(target).isEmpty()) {
            rows.put(row.copiedTo(target));
            if (kind == Kind.SUCCEEDED) {
                rows.put(row.displaced(row.location()));
            }
        }
    }
}
