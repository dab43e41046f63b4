package org.vitrine.catalog.store;

import java.sql.SQLException;
import java.util.Optional;

/** A row that should follow its content to another location. */
record Relocation(ImageRow source, String target, Kind kind) {
    enum Kind {
        /** The very same file has another name. */
        RENAMED,
        /** The file has gone and its content is here. Should the file itself turn up, it gets its marks back. */
        SUCCEEDED,
        /** The file may only be offline, so it keeps its marks. */
        ECHOED,
        /** Another picture is at its place. The marks wait for their own. */
        REPLACED
    }

    static Relocation replaced(ImageRow row) {
        return new Relocation(row, row.location(), Kind.REPLACED);
    }

    /** Does nothing if another thread or process has got there first. */
    void apply(ImageTable rows) throws SQLException {
        ImageRow row = rows.byId(source.id()).orElse(null);
        if (row == null || !row.location().equals(source.location())) {
            return;
        }
        if (kind == Kind.REPLACED) {
            if (row.displacedBy() == null
                    && row.trace().version().equals(source.trace().version())) {
                rows.put(row.displaced(ImageRow.BY_ANOTHER_PICTURE));
            }
        } else if (kind == Kind.RENAMED) {
            Optional<ImageRow> occupant = rows.at(target).filter(there -> there.id() != row.id());
            if (occupant.isPresent()) {
                rows.put(occupant.get().displaced(ImageRow.BY_ANOTHER_PICTURE));
            }
            rows.put(row.movedTo(target));
        } else if ((row.displacedBy() == null || row.isReplaced())
                && rows.at(target).isEmpty()) {
            rows.put(row.copiedTo(target));
            if (kind == Kind.SUCCEEDED) {
                rows.put(row.displaced(row.location()));
            }
        }
    }
}
