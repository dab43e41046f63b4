package org.vitrine.library.index;

import java.net.URI;
import java.net.URISyntaxException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vitrine.catalog.api.StoredContent;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.OwnThumbnail;
import org.vitrine.sqlite.SqlConnection;

/** Reads the table of pictures and its words, inside one transaction. */
public record PictureQueries(SqlConnection sql) {
    /** A picture as an update needs it. */
    public record Known(int id, String location, long stamp) {}

    /** A picture that has yet to be looked into. */
    public record Pending(int id, Entry entry) {}

    /** What a picture's pixels give, by the column that holds it. */
    public enum Derived {
        WORDS("seen_words"),
        HASH("hash");

        private final String column;

        Derived(String column) {
            this.column = column;
        }
    }

    /** Stands for the hash of a picture that is blank or cannot be decoded. */
    public static final long NO_HASH = -1;

    private static final String IN_ROOT = "folder IN (SELECT id FROM folder WHERE root = ?)";

    public List<Known> inFolder(String location) throws SQLException {
        return known("folder = (SELECT id FROM folder WHERE location = ?)", location);
    }

    /** A gallery may name a picture that another folder has brought in already. */
    public Optional<Known> inAnyFolder(String location) throws SQLException {
        return known("location = ? AND folder <> 0", location).stream().findFirst();
    }

    private List<Known> known(String condition, Object value) throws SQLException {
        return sql.list(
                "SELECT id, location, stamp FROM picture WHERE " + condition,
                row -> new Known(row.getInt(1), row.getString(2), row.getLong(3)),
                value);
    }

    public int count(String root, PictureReading.State state) throws SQLException {
        return (int) sql.number("SELECT count(*) FROM picture WHERE " + IN_ROOT + " AND state = ?", root, state.stored);
    }

    public List<Problem> unreadable(int limit) throws SQLException {
        return sql.list(
                "SELECT location, problem FROM picture WHERE folder IN (SELECT id FROM folder) AND state = ? LIMIT ?",
                row -> new Problem(Locations.display(locationIn(row)), row.getString("problem")),
                PictureReading.State.UNREADABLE.stored,
                limit);
    }

    /** The pictures with a word that starts so. One text holds them all, since a row for each costs three times as much. */
    public BitSet withWord(String prefix) throws SQLException {
        byte[] digits = sql.list(
                        "SELECT coalesce(group_concat(rowid), '') || ',' FROM word WHERE word MATCH ?",
                        row -> row.getBytes(1),
                        '"' + prefix + "\"*")
                .get(0);
        BitSet ids = new BitSet();
        int id = 0;
        for (byte digit : digits) {
            if (digit == ',') {
                ids.set(id);
            }
            id = digit == ',' ? 0 : 10 * id + digit - '0';
        }
        return ids;
    }

    public int[] withSize(long bytes) throws SQLException {
        return ids("size = ?", bytes);
    }

    public int[] lacking(Derived derived, String root, boolean alsoRemote) throws SQLException {
        return ids(
                IN_ROOT + " AND state = ? AND " + derived.column
                        + " IS NULL AND (? OR NOT remote) AND type LIKE 'image/%'",
                root,
                PictureReading.State.READ.stored,
                alsoRemote);
    }

    public int[] withSeenWords(String root) throws SQLException {
        return ids(IN_ROOT + " AND seen_words IS NOT NULL", root);
    }

    private int[] ids(String condition, Object... values) throws SQLException {
        return sql.list("SELECT id FROM picture WHERE " + condition, row -> row.getInt(1), values).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public Optional<Long> hashAt(String location) throws SQLException {
        return sql
                .list("SELECT hash FROM picture WHERE location = ? AND hash >= 0", row -> row.getLong(1), location)
                .stream()
                .findFirst();
    }

    /** By id, in how many bits each differs that does so in few enough. */
    public Map<Integer, Integer> near(long hash, int mostBits) throws SQLException {
        Map<Integer, Integer> distances = new HashMap<>();
        sql.forEach("SELECT id, hash FROM picture WHERE hash >= 0", row -> {
            int distance = Long.bitCount(row.getLong(2) ^ hash);
            if (distance <= mostBits) {
                distances.put(row.getInt(1), distance);
            }
        });
        return distances;
    }

    public List<Pending> pending(int[] ids) throws SQLException {
        return select(ids, row -> new Pending(row.getInt("id"), entryIn(row)));
    }

    /** @param ids findable in the snapshot */
    public List<FoundPicture> found(int[] ids, Snapshot snapshot) throws SQLException {
        return select(ids, row -> {
            int id = row.getInt("id");
            int day = snapshot.get(Column.DAY, id);
            Optional<LocalDateTime> clock = day == Column.NO_DAY
                    ? Optional.empty()
                    : Optional.of(LocalDate.ofEpochDay(day)
                            .atStartOfDay()
                            .plusSeconds(snapshot.get(Column.SECOND_OF_DAY, id)));
            ZoneId zone = snapshot.has(Column.OFFSET_STATED, id)
                    ? ZoneOffset.ofTotalSeconds(snapshot.get(Column.OFFSET, id))
                    : ZoneId.systemDefault();
            return new FoundPicture(
                    id,
                    entryIn(row),
                    clock.filter(time -> snapshot.has(Column.CLOCK_STATED, id))
                            .map(time -> time.atZone(zone).toInstant()),
                    clock,
                    row.getObject("latitude") == null
                            ? Optional.empty()
                            : Optional.of(
                                    new MetadataReader.Position(row.getDouble("latitude"), row.getDouble("longitude"))),
                    snapshot.textOf(Column.PLACE, id),
                    snapshot.textOf(Column.CAMERA, id),
                    snapshot.textOf(Column.LENS, id),
                    row.getString("exposure"),
                    snapshot.get(Column.ISO, id));
        });
    }

    private <T> List<T> select(int[] ids, SqlConnection.Mapper<T> mapper) throws SQLException {
        return sql.list(
                "SELECT picture.* FROM json_each(?) wanted CROSS JOIN picture ON picture.id = wanted.value",
                mapper,
                Arrays.toString(ids));
    }

    private static Entry entryIn(ResultSet row) throws SQLException {
        URI location = locationIn(row);
        boolean remote = row.getBoolean("remote");
        StoredContent content = new StoredContent(location, remote, row.getString("version"));
        Entry.Builder entry = Entry.builder(location, row.getString("name"))
                .displayName(row.getString("title"))
                .contentType(row.getString("type"))
                .size(row.getLong("size"))
                .created(row.getObject("created") == null ? null : Instant.ofEpochSecond(row.getLong("created")))
                .modified(
                        row.getObject("modified") == null
                                ? null
                                : Instant.ofEpochSecond(row.getLong("modified"), row.getInt("modified_nanos")))
                .remote(remote)
                .hidden(false)
                .content(content)
                .ability(content);
        String thumbnail = row.getString("thumbnail");
        if (!thumbnail.isEmpty()) {
            entry.ability((OwnThumbnail) () -> new StoredContent(URI.create(thumbnail), remote, "").resolve());
        }
        return entry.build();
    }

    private static URI locationIn(ResultSet row) throws SQLException {
        try {
            return new URI(String.valueOf(row.getString("location")));
        } catch (URISyntaxException e) {
            throw SqlConnection.damage("a location cannot be parsed");
        }
    }
}
