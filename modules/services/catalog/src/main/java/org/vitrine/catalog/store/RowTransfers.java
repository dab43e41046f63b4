package org.vitrine.catalog.store;

import java.sql.SQLException;
import java.util.Optional;

/**
 * Takes rows along with the files that Vitrine moves and copies, inside one transaction. A row that is in the way is
 * displaced, and gets its place back when the move or the copy is undone.
 */
record RowTransfers(ImageTable rows) {

    void move(String from, String to) throws SQLException {
        if (from.equals(to)) {
            return;
        }
        displaceOverwritten(from, to);
        for (ImageRow row : rows.within(from)) {
            String target = rebase(row.location(), from, to);
            if (!isRepeat(row, target)) {
                place(row.movedTo(target));
            }
        }
        for (ImageRow row : rows.displacedWithin(from)) {
            if (rebase(row.location(), from, to).equals(row.displacedBy())) {
                reinstate(row);
            }
        }
    }

    void copy(String from, String to) throws SQLException {
        if (from.equals(to)) {
            return;
        }
        displaceOverwritten(from, to);
        for (ImageRow row : rows.within(from)) {
            ImageRow copy = row.copiedTo(rebase(row.location(), from, to));
            if (rows.at(copy.location())
                    .filter(there -> there.cameFrom().equals(row.location())
                            && there.marks().equals(row.marks()))
                    .isEmpty()) {
                place(copy);
            }
        }
    }

    void forget(String location) throws SQLException {
        for (ImageRow row : rows.within(location)) {
            if (!row.isReinstated()) {
                rows.delete(row);
            }
        }
        for (ImageRow row : rows.displacedWithin(location)) {
            reinstate(row);
        }
    }

    /** Stores a row that has moved, and displaces the one that was there. */
    void place(ImageRow row) throws SQLException {
        Optional<ImageRow> occupant = rows.at(row.location());
        if (occupant.isPresent() && occupant.get().id() != row.id()) {
            rows.put(occupant.get().displaced(row.cameFrom()));
        }
        rows.put(row);
    }

    /** An unmarked file that replaces a marked one must not look like an edit of it. */
    private void displaceOverwritten(String from, String to) throws SQLException {
        Optional<ImageRow> occupant = rows.at(to).filter(row -> !row.cameFrom().equals(from));
        if (occupant.isPresent() && rows.at(from).isEmpty() && !holdsContentOf(to, occupant.get())) {
            rows.put(occupant.get().displaced(from));
        }
    }

    /** A move back leaves a row at its source. Only the file at the target tells a second call from a new move. */
    private boolean isRepeat(ImageRow row, String target) throws SQLException {
        return row.gotBackFrom(target)
                && (!holdsContentOf(target, row)
                        || rows.at(target)
                                .filter(there -> holdsContentOf(target, there))
                                .isPresent());
    }

    private static boolean holdsContentOf(String location, ImageRow row) {
        String fingerprint = row.trace().fingerprint();
        return !fingerprint.isEmpty() && fingerprint.equals(Fingerprints.at(location));
    }

    private void reinstate(ImageRow row) throws SQLException {
        if (rows.at(row.location()).isEmpty()) {
            rows.put(row.reinstated());
        }
    }

    private static String rebase(String location, String from, String to) {
        return to + location.substring(from.length());
    }
}
