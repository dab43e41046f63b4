package org.vitrine.library.index;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.LibraryRecords;
import org.vitrine.companions.BaseName;
import org.vitrine.image.api.Size;
import org.vitrine.library.api.PictureClock;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.places.Mercator;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.sqlite.SqlConnection;

/** Changes pictures inside one transaction, in their rows, their words and their columns alike. */
public final class PictureWriter {
    /** The body of a transaction. */
    @FunctionalInterface
    public interface Work {
        void run(PictureWriter pictures, SqlConnection sql) throws SQLException, IOException;
    }

    /** The folder of a marked image that lies in none of the library's. */
    private static final long NO_FOLDER = 0;

    private record Row(int id, long folder, long marks) {}

    private final SqlConnection sql;
    private final ColumnWriter columns;

    private PictureWriter(SqlConnection sql) {
        this.sql = sql;
        columns = new ColumnWriter(sql);
    }

    public static void write(IndexFile index, Work work) throws IOException {
        index.update(sql -> {
            PictureWriter pictures = new PictureWriter(sql);
            work.run(pictures, sql);
            pictures.columns.flush();
        });
    }

    /** Keeps the id and the marks of a picture that was there. Its hash and the words seen in it go. */
    @Messages("PictureWriter.full=the library is past its limit of 67 million pictures")
    public int put(PictureReading reading, long folder, Label folderLabel, long stamp)
            throws SQLException, IOException {
        Entry entry = reading.entry();
        Optional<MetadataReader.Position> position = reading.facts().position().filter(PictureWriter::isOnEarth);
        long id = sql.number(
                """
                INSERT INTO picture (location, folder, stamp, state, problem, name, title, type, size, created, modified,
                    modified_nanos, remote, version, thumbnail, latitude, longitude, exposure, own_words)
                VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16, ?17, ?18, ?19)
                ON CONFLICT (location) DO UPDATE SET (folder, stamp, state, problem, name, title, type, size, created,
                    modified, modified_nanos, remote, version, thumbnail, latitude, longitude, exposure, own_words,
                    seen_words, hash)
                = (?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16, ?17, ?18, ?19, NULL, NULL)
                RETURNING id""",
                entry.location().toString(),
                folder,
                reading.state().isFinal() ? stamp : 0,
                reading.state().stored,
                reading.problem(),
                entry.name(),
                entry.displayName().equals(entry.name()) ? null : entry.displayName(),
                entry.contentType().orElse("image/*"),
                entry.size().orElse(-1),
                entry.created().map(Instant::getEpochSecond).orElse(null),
                entry.modified().map(Instant::getEpochSecond).orElse(null),
                entry.modified().map(Instant::getNano).orElse(0),
                entry.isRemote(),
                reading.version(),
                reading.thumbnail(),
                position.map(MetadataReader.Position::latitude).orElse(null),
                position.map(MetadataReader.Position::longitude).orElse(null),
                reading.facts().exposure(),
                Label.wordsOf(ownText(reading)));
        if (id >= 1 << Snapshot.ID_BITS) {
            throw new IOException(Bundle.PictureWriter_full());
        }
        indexWords((int) id);
        setColumns((int) id, reading, folderLabel, position);
        return (int) id;
    }

    /** Without the extension and a camera's prefix, which are in {@link Label#ofType}. */
    private static String ownText(PictureReading reading) {
        Entry entry = reading.entry();
        String name = entry.extension().isEmpty() ? entry.name() : BaseName.of(entry.name());
        String title = entry.displayName().equals(entry.name()) ? "" : entry.displayName();
        return String.join(
                "\n",
                name.substring(Label.camerasPrefix(name).length()),
                title,
                reading.captions(),
                reading.facts().captions());
    }

    private static boolean isOnEarth(MetadataReader.Position position) {
        return Math.abs(position.latitude()) <= 90 && Math.abs(position.longitude()) <= 180;
    }

    private void setColumns(int id, PictureReading reading, Label folder, Optional<MetadataReader.Position> position)
            throws SQLException {
        MetadataReader.Facts facts = reading.facts();
        columns.set(id, Column.FOLDER, folder);
        columns.set(id, Column.TYPE, Label.ofType(reading.entry()));
        columns.set(id, Column.CAMERA, Label.of(Column.CAMERA, facts.camera()));
        columns.set(id, Column.LENS, Label.of(Column.LENS, facts.lens()));
        columns.set(
                id,
                Column.PLACE,
                reading.place()
                        .map(place -> Label.of(Column.PLACE, place.title(), String.join(" ", place.otherNames())))
                        .orElse(Label.NONE));
        Optional<LocalDateTime> clock = PictureClock.of(reading.entry(), facts);
        Optional<ZoneOffset> offset =
                facts.offset().or(() -> clock.map(ZoneId.systemDefault().getRules()::getOffset));
        columns.set(
                id,
                Column.DAY,
                clock.map(time -> (int) time.toLocalDate().toEpochDay()).orElse(Column.NO_DAY));
        columns.set(
                id,
                Column.SECOND_OF_DAY,
                clock.map(time -> time.toLocalTime().toSecondOfDay()).orElse(0));
        columns.set(id, Column.OFFSET, offset.map(ZoneOffset::getTotalSeconds).orElse(0));
        columns.set(id, Column.ISO, facts.iso());
        columns.set(id, Column.WIDTH, reading.size().map(Size::width).orElse(0));
        columns.set(id, Column.HEIGHT, reading.size().map(Size::height).orElse(0));
        int side = 1 << Column.POSITION_BITS;
        columns.set(
                id,
                Column.X,
                position.map(at -> Math.min(side - 1, (int) (Mercator.x(at.longitude()) * side)))
                        .orElse(0));
        columns.set(
                id,
                Column.Y,
                position.map(at -> (int) (Mercator.y(at.latitude()) * side)).orElse(0));
        columns.set(
                id,
                Column.FLAGS,
                (reading.entry().isVideo() ? Column.VIDEO : 0)
                        | (position.isPresent() ? Column.POSITIONED : 0)
                        | (facts.clock().isPresent() ? Column.CLOCK_STATED : 0)
                        | (facts.offset().isPresent() ? Column.OFFSET_STATED : 0)
                        | (reading.state() == PictureReading.State.UNREADABLE ? Column.UNREADABLE : 0));
    }

    /** Takes a picture out of its folder. A marked one stays findable. */
    public void drop(int id) throws SQLException {
        for (Row row : rows("id = ?", id)) {
            if (row.marks() == 0) {
                delete(id);
            } else {
                sql.update("UPDATE picture SET folder = ?, stamp = 0 WHERE id = ?", NO_FOLDER, id);
            }
        }
    }

    public void dropFolder(long folder) throws SQLException {
        for (Row row : rows("folder = ?", folder)) {
            drop(row.id());
        }
        sql.update("DELETE FROM folder WHERE id = ?", folder);
    }

    /** Returns the picture's id. */
    public int putMarks(LibraryRecords.Marked marked) throws SQLException, IOException {
        Entry image = marked.image();
        Marks marks = marked.marks();
        Label shared = SharedMarks.labelOf(marks);
        String text = marks.regions().stream()
                .map(Annotation::name)
                .collect(Collectors.joining("\n", marks.note() + "\n", ""));
        long digest = Digests.of(shared.text() + text);
        Optional<Row> row =
                rows("location = ?", image.location().toString()).stream().findFirst();
        if (row.isPresent() && row.get().marks() == digest) {
            return row.get().id();
        }
        String folder =
                Locations.parent(image.location()).orElse(image.location()).toString();
        int id = row.isPresent()
                ? row.get().id()
                : put(
                        PictureReading.listed(image, PictureReading.State.UNREACHED, ""),
                        NO_FOLDER,
                        Label.ofFolder("", folder, ""),
                        0);
        setMarks(id, digest, Label.wordsOf(text), shared);
        return id;
    }

    public void clearMarksAt(String location) throws SQLException {
        clearMarks(rows("location = ? AND marks <> 0", location));
    }

    public void clearMarksExcept(BitSet kept) throws SQLException {
        for (int id : sql.list("SELECT id FROM picture WHERE marks <> 0", row -> row.getInt(1))) {
            if (!kept.get(id)) {
                clearMarks(rows("id = ?", id));
            }
        }
    }

    /** @param words null to have them read again */
    public void setSeenWords(int id, @Nullable String words) throws SQLException {
        sql.update("UPDATE picture SET seen_words = ? WHERE id = ?", words, id);
        indexWords(id);
    }

    private void clearMarks(List<Row> rows) throws SQLException {
        for (Row row : rows) {
            if (row.folder() == NO_FOLDER) {
                delete(row.id());
            } else {
                setMarks(row.id(), 0, "", Label.NONE);
            }
        }
    }

    private void setMarks(int id, long digest, String words, Label shared) throws SQLException {
        sql.update("UPDATE picture SET marks = ?, mark_words = ? WHERE id = ?", digest, words, id);
        indexWords(id);
        columns.set(id, Column.MARKS, shared);
    }

    private void delete(int id) throws SQLException {
        sql.update("DELETE FROM picture WHERE id = ?", id);
        sql.update("DELETE FROM word WHERE rowid = ?", id);
        columns.clear(id);
    }

    private void indexWords(int id) throws SQLException {
        for (String words : sql.list(
                "SELECT concat(own_words, mark_words, seen_words) FROM picture WHERE id = ?",
                row -> row.getString(1),
                id)) {
            sql.update("REPLACE INTO word (rowid, terms) VALUES (?, ?)", id, words);
        }
    }

    private List<Row> rows(String condition, Object value) throws SQLException {
        return sql.list(
                "SELECT id, folder, marks FROM picture WHERE " + condition,
                row -> new Row(row.getInt(1), row.getLong(2), row.getLong(3)),
                value);
    }
}
