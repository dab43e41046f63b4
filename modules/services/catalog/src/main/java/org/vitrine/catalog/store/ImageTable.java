package org.vitrine.catalog.store;

import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitrine.marks.api.Marks;
import org.vitrine.sqlite.SqlConnection;

/** The table of images, and the indexes of tags and words that go with it, inside one transaction. */
final class ImageTable {
    private static final String COLUMNS = "id, location, displaced_by, came_from, name, type, size, created, modified,"
            + " remote, version, identity, fingerprint, marks, xmp, xmp_stamp, xmp_sidecar, picture";
    private static final String SELECT = "SELECT " + COLUMNS + " FROM image WHERE ";
    private static final String IN_PLACE = "displaced_by IS NULL AND ";
    private static final String DISPLACED = "displaced_by IS NOT NULL AND ";

    private final SqlConnection sql;
    private final StoredFields fields;
    private final Map<URI, Marks> changed = new LinkedHashMap<>();

    ImageTable(SqlConnection sql) {
        this.sql = sql;
        fields = new StoredFields(sql);
    }

    /** The new marks of each location whose marks this transaction changed. */
    Map<URI, Marks> changed() {
        return changed;
    }

    /** Tells listeners of a change under another name too, such as a path through a link. */
    void announce(URI location, Marks marks) {
        changed.put(location, marks);
    }

    SettingsTable settings() {
        return new SettingsTable(sql);
    }

    Optional<ImageRow> at(String location) throws SQLException {
        return select(IN_PLACE + "location = ?", location).stream().findFirst();
    }

    Optional<ImageRow> byId(long id) throws SQLException {
        return select("id = ?", id).stream().findFirst();
    }

    /** The rows at a location, beneath it and inside it. */
    List<ImageRow> within(String location) throws SQLException {
        return within(IN_PLACE, location);
    }

    /** The latest first. */
    List<ImageRow> displacedWithin(String location) throws SQLException {
        return within(DISPLACED, location).stream()
                .sorted(Comparator.comparingLong(ImageRow::id).reversed())
                .toList();
    }

    private List<ImageRow> within(String state, String location) throws SQLException {
        List<ImageRow> rows = select(state + "location = ?", location);
        for (char separator : new char[] {'#', '/'}) {
            rows.addAll(select(
                    state + "location >= ? AND location < ?", location + separator, location + (char) (separator + 1)));
        }
        return rows;
    }

    List<ImageRow> displacedAt(String location) throws SQLException {
        return select(DISPLACED + "location = ? ORDER BY id DESC", location);
    }

    /** The rows whose file was at a location until another picture took its place, the latest first. */
    List<ImageRow> replacedAt(String location) throws SQLException {
        return select(
                DISPLACED + "location = ? AND displaced_by = ? ORDER BY id DESC",
                location,
                ImageRow.BY_ANOTHER_PICTURE);
    }

    /** The rows whose last move or copy started at a location. */
    List<ImageRow> cameFrom(String location) throws SQLException {
        return select("came_from <> '' AND came_from = ?", location);
    }

    /** Those of the sizes that some row has. */
    Set<Long> knownSizes(Collection<Long> sizes) throws SQLException {
        return Set.copyOf(sql.list(
                "SELECT value FROM json_each(?) WHERE value > 0 AND EXISTS (SELECT 1 FROM image WHERE size = value)",
                row -> row.getLong(1),
                List.copyOf(sizes).toString()));
    }

    void oweFingerprint(ImageRow row) throws SQLException {
        sql.update("INSERT OR IGNORE INTO owed_fingerprint VALUES (?)", row.id());
    }

    List<Long> owingFingerprints() throws SQLException {
        return sql.list("SELECT image FROM owed_fingerprint", row -> row.getLong(1));
    }

    void settleFingerprints(List<Long> ids) throws SQLException {
        sql.update("DELETE FROM owed_fingerprint WHERE image IN (SELECT value FROM json_each(?))", ids.toString());
    }

    /** @param fingerprint empty for the rows that have none yet */
    List<ImageRow> withFingerprint(long size, String fingerprint) throws SQLException {
        return select("size = ? AND fingerprint = ? AND NOT remote", size, fingerprint);
    }

    List<ImageRow> after(long id, int count) throws SQLException {
        return select("id > ? ORDER BY id LIMIT ?", id, count);
    }

    /** A page of results, the last marked first. */
    List<ImageRow> matching(SearchQuery query, long beforeId, int count) throws SQLException {
        return select(
                "id IN (SELECT rowid FROM word WHERE word MATCH ? AND rowid < ? ORDER BY rowid DESC LIMIT ?)"
                        + " ORDER BY id DESC",
                query.expression(new SearchVocabulary(sql)),
                beforeId,
                count);
    }

    /** One spelling of each tag. It hops from tag to tag, so its time does not grow with the number of images. */
    List<String> tags() throws SQLException {
        return sql.list("""
                WITH RECURSIVE used (key) AS (
                    SELECT min(key) FROM tag
                    UNION ALL SELECT (SELECT min(key) FROM tag WHERE key > used.key) FROM used WHERE key IS NOT NULL)
                SELECT (SELECT name FROM tag WHERE key = used.key LIMIT 1) FROM used WHERE key IS NOT NULL
                """, row -> row.getString(1));
    }

    /** Stores a row whose location is free or its own. */
    ImageRow put(ImageRow row) throws SQLException {
        Optional<ImageRow> old = row.id() == 0 ? Optional.empty() : byId(row.id());
        if (old.equals(Optional.of(row))) {
            return row;
        }
        ListedFacts facts = row.facts();
        if (old.isPresent()) {
            sql.update("DELETE FROM image WHERE id = ?", row.id());
        }
        sql.update(
                "INSERT INTO image (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                row.id() == 0 ? null : row.id(),
                row.location(),
                row.displacedBy(),
                row.cameFrom(),
                facts.name(),
                facts.type(),
                facts.size(),
                text(facts.created()),
                text(facts.modified()),
                facts.remote(),
                row.trace().version(),
                row.trace().identity(),
                row.trace().fingerprint(),
                fields.marksText(row),
                XmpStateJson.toText(row.xmp()),
                row.xmp().stamp(),
                row.xmp().memory().sidecar(),
                row.trace().picture());
        ImageRow stored = row.withId(sql.number("SELECT last_insert_rowid()"));
        fields.unlistIfUnreadable(stored);
        if (old.isEmpty() || !looksSame(old.get(), stored)) {
            if (old.isPresent()) {
                unlist(old.get());
            }
            list(stored);
        }
        return stored;
    }

    void delete(ImageRow row) throws SQLException {
        sql.update("DELETE FROM image WHERE id = ?", row.id());
        fields.unlistIfUnreadable(row);
        unlist(row);
    }

    private static boolean looksSame(ImageRow one, ImageRow other) {
        return one.isListed() == other.isListed()
                && one.location().equals(other.location())
                && one.facts().name().equals(other.facts().name())
                && one.marks().equals(other.marks());
    }

    private void list(ImageRow row) throws SQLException {
        if (row.isListed()) {
            sql.update(
                    "INSERT INTO word (rowid, terms) VALUES (?, ?)",
                    row.id(),
                    SearchTerms.of(row.facts().name(), row.marks()));
            for (String tag : row.marks().tags()) {
                sql.update("INSERT OR IGNORE INTO tag VALUES (?, ?, ?)", tag.toLowerCase(Locale.ROOT), row.id(), tag);
            }
            changed.put(URI.create(row.location()), row.marks());
        }
    }

    private void unlist(ImageRow row) throws SQLException {
        if (row.isListed()) {
            sql.update("DELETE FROM word WHERE rowid = ?", row.id());
            for (String tag : row.marks().tags()) {
                sql.update("DELETE FROM tag WHERE key = ? AND image = ?", tag.toLowerCase(Locale.ROOT), row.id());
            }
            changed.put(URI.create(row.location()), Marks.NONE);
        }
    }

    private List<ImageRow> select(String condition, @Nullable Object... values) throws SQLException {
        return sql.list(SELECT + condition, this::read, values);
    }

    private ImageRow read(ResultSet row) throws SQLException {
        String stamp = row.getString("xmp_stamp");
        boolean sidecar = row.getBoolean("xmp_sidecar");
        return new ImageRow(
                row.getLong("id"),
                fields.location(row),
                row.getString("displaced_by"),
                row.getString("came_from"),
                new ListedFacts(
                        row.getString("name"),
                        row.getString("type"),
                        row.getLong("size"),
                        fields.time(row, "created"),
                        fields.time(row, "modified"),
                        row.getBoolean("remote")),
                new FileIdentity(
                        row.getString("version"),
                        row.getString("identity"),
                        row.getString("fingerprint"),
                        row.getString("picture")),
                fields.marks(row),
                fields.parse(row, "xmp", text -> XmpStateJson.fromColumns(text, stamp, sidecar))
                        .orElse(new XmpState(MergedMemory.NONE, stamp, false)));
    }

    private static @Nullable String text(@Nullable Instant time) {
        return time == null ? null : time.toString();
    }
}
