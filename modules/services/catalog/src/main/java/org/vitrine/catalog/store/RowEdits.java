package org.vitrine.catalog.store;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.catalog.api.MissingImages;
import org.vitrine.marks.api.Marks;

/** Changes rows inside one transaction, and remembers enough to take that back in another. */
final class RowEdits implements MissingImages.Outcome {
    /** @param after null if it was deleted */
    private record Edit(ImageRow before, @Nullable ImageRow after) {}

    private final CatalogStore store;
    private final Deque<Edit> latestFirst = new ArrayDeque<>();
    private int count;

    RowEdits(CatalogStore store) {
        this.store = store;
    }

    /** Moves a row to a place, or into the row that is there. That one's fields win; tags, regions and notes are joined. */
    void relink(ImageTable rows, ImageRow row, String target) throws SQLException {
        ImageRow there = rows.at(target).filter(other -> other.id() != row.id()).orElse(null);
        if (there == null) {
            ImageRow moved = row.movedTo(target);
            put(
                    rows,
                    row,
                    moved.seenAs(
                            moved.facts().withRemote(!LocationKeys.isLocal(target)),
                            row.trace().ofACopy()));
        } else {
            String note = there.marks().note().contains(row.marks().note())
                    ? there.marks().note()
                    : (row.marks().note() + "\n\n" + there.marks().note()).strip();
            put(
                    rows,
                    there,
                    there.withMarks(new MarksDifference(Marks.NONE, there.marks())
                            .applyTo(row.marks())
                            .withNote(note)));
            delete(rows, row);
        }
        count++;
    }

    /** @param fileIsThere if so the row stays, or the marks would come back from the file's XMP */
    void forget(ImageTable rows, ImageRow row, boolean fileIsThere) throws SQLException {
        if (fileIsThere) {
            put(rows, row, row.withMarks(Marks.NONE));
        } else {
            delete(rows, row);
        }
        count += row.isListed() || row.isReplaced() ? 1 : 0;
    }

    private void put(ImageTable rows, ImageRow before, ImageRow after) throws SQLException {
        latestFirst.push(new Edit(before, rows.put(after)));
    }

    private void delete(ImageTable rows, ImageRow row) throws SQLException {
        rows.delete(row);
        latestFirst.push(new Edit(row, null));
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public void undo() throws IOException {
        store.update(rows -> {
            for (Edit edit : latestFirst) {
                undo(rows, edit.before(), edit.after());
            }
        });
    }

    private static void undo(ImageTable rows, ImageRow before, @Nullable ImageRow after) throws SQLException {
        Optional<ImageRow> now = rows.byId(before.id());
        ImageRow restored;
        if (after == null) {
            restored = now.isEmpty() ? before : before.withId(0);
        } else if (now.isPresent() && now.get().location().equals(after.location())) {
            restored = before.withMarks(new MarksDifference(after.marks(), before.marks())
                    .applyTo(now.get().marks()));
        } else {
            return;
        }
        boolean placeIsTaken = restored.displacedBy() == null
                && rows.at(restored.location())
                        .filter(other -> other.id() != restored.id())
                        .isPresent();
        rows.put(placeIsTaken ? restored.displaced(ImageRow.BY_ANOTHER_PICTURE) : restored);
    }
}
