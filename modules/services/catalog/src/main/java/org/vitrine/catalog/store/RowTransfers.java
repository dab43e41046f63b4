package org.vitrine.catalog.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Takes rows along with the files that Vitrine moves and copies, inside one transaction. A row that is in the way is
 * displaced, and gets its place back when the move or the copy is undone.
 *
 * @param fingerprints of the files at the {@link #placesToCheck}, taken before the transaction
 */
record RowTransfers(ImageTable rows, Map<String, String> fingerprints) {

    /** The places whose content tells a repeated or undone step from a new one. */
    static List<String> placesToCheck(ImageTable rows, String from, String to) throws SQLException {
        Stream<String> returning = rows.within(from).stream()
                .filter(row -> row.gotBackFrom(rebase(row.location(), from, to)))
                .map(row -> rebase(row.location(), from, to));
        return Stream.concat(rows.at(to).map(ImageRow::location).stream(), returning)
                .distinct()
                .toList();
    }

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
            if (!ImageRow.BY_ANOTHER_PICTURE.equals(row.displacedBy())) {
                reinstate(row);
            }
        }
    }

    /** Stores a row that has moved, and displaces the one that was there. */
    private void place(ImageRow row) throws SQLException {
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

    private boolean holdsContentOf(String location, ImageRow row) {
        String fingerprint = row.trace().fingerprint();
        return !fingerprint.isEmpty() && fingerprint.equals(fingerprints.get(location));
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
