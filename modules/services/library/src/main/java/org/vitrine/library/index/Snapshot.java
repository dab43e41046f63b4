package org.vitrine.library.index;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.vitrine.library.api.Matches;
import org.vitrine.sqlite.SqlConnection;

/**
 * The {@link Column}s and {@link Label}s of all pictures at one moment, in about 60 bytes for each. It never changes, and
 * shares with the next one the blocks that did not. Sets of pictures are sets of their ids.
 */
public final class Snapshot {
    /** An id and a time share one long while they are sorted. */
    public static final int ID_BITS = 26;

    private static final int[] EMPTY_BLOCK = new int[Blocks.LENGTH];
    private static final long LATEST_SECOND = (1L << (Long.SIZE - 1 - ID_BITS)) - 1;
    private static final int SECONDS_IN_A_DAY = 86_400;

    private final String indexName;
    private final long revision;
    private final int[][] blocks;
    private final List<Label> labels;
    private final Map<String, SharedMarks> parsedMarks;
    private final BitSet findable;
    private final Map<Matches.Ordering, int[]> orders = new ConcurrentHashMap<>();

    public Snapshot(String indexName) {
        this(indexName, 0, new int[0][], List.of(Label.NONE), new ConcurrentHashMap<>());
    }

    private Snapshot(
            String indexName, long revision, int[][] blocks, List<Label> labels, Map<String, SharedMarks> parsedMarks) {
        this.parsedMarks = parsedMarks;
        this.indexName = indexName;
        this.revision = revision;
        this.blocks = blocks;
        this.labels = labels;
        findable = where(Column.FLAGS, flags -> (flags & Column.UNREADABLE) == 0);
        findable.or(where(Column.MARKS, marks -> marks != 0));
        findable.and(where(Column.TYPE, type -> type != 0));
    }

    static long revisionIn(SqlConnection sql) throws SQLException {
        return sql.number("SELECT coalesce(max(revision), 0) FROM block");
    }

    /** This one, if nothing has changed. */
    public Snapshot refreshedFrom(SqlConnection sql) throws SQLException {
        long latest = revisionIn(sql);
        if (latest == revision) {
            return this;
        }
        int[][] newBlocks = Arrays.copyOf(blocks, (int) sql.number("SELECT max(number) + 1 FROM block"));
        Arrays.fill(newBlocks, blocks.length, newBlocks.length, EMPTY_BLOCK);
        sql.list(
                "SELECT number, numbers FROM block WHERE revision > ?",
                row -> newBlocks[row.getInt(1)] = sharedIfEmpty(Blocks.decode(row.getBytes(2))),
                revision);
        // Labels are only ever added, so their ids have no gaps.
        List<Label> newLabels = new ArrayList<>(labels);
        newLabels.addAll(sql.list(
                "SELECT kind, text, words FROM label WHERE id >= ? ORDER BY id", Snapshot::labelIn, labels.size()));
        return new Snapshot(indexName, latest, newBlocks, List.copyOf(newLabels), parsedMarks);
    }

    private static int[] sharedIfEmpty(int[] block) {
        return Arrays.equals(block, EMPTY_BLOCK) ? EMPTY_BLOCK : block;
    }

    private static Label labelIn(ResultSet row) throws SQLException {
        try {
            return new Label(Column.valueOf(String.valueOf(row.getString(1))), row.getString(2), row.getString(3));
        } catch (IllegalArgumentException unknownKind) {
            throw SqlConnection.damage("a label has no kind");
        }
    }

    public String indexName() {
        return indexName;
    }

    /** By their ids. */
    public List<Label> labels() {
        return labels;
    }

    /** All ids are below it. */
    public int idLimit() {
        return blocks.length * Blocks.PICTURES;
    }

    public int get(Column column, int id) {
        return blocks[id >> Blocks.BITS][Blocks.position(column, id)];
    }

    public boolean has(int flag, int id) {
        return (get(Column.FLAGS, id) & flag) != 0;
    }

    public String textOf(Column column, int id) {
        return labels.get(get(column, id)).text();
    }

    public SharedMarks marksIn(Label label) {
        return parsedMarks.computeIfAbsent(label.text(), text -> SharedMarks.in(label));
    }

    public boolean isFindable(int id) {
        return findable.get(id);
    }

    public BitSet findable() {
        return (BitSet) findable.clone();
    }

    /** It may hold ids that no picture has. */
    public BitSet where(Column column, IntPredicate test) {
        long[] bits = new long[idLimit() / Long.SIZE];
        int start = Blocks.position(column, 0);
        for (int number = 0; number < blocks.length; number++) {
            int[] block = blocks[number];
            for (int row = 0; row < Blocks.PICTURES; row++) {
                if (test.test(block[start + row])) {
                    bits[((number << Blocks.BITS) | row) / Long.SIZE] |= 1L << row;
                }
            }
        }
        return BitSet.valueOf(bits);
    }

    /** The test is asked once for each label of this kind, and for {@link Label#NONE}. */
    public BitSet whereLabel(Column kind, Predicate<Label> test) {
        boolean[] passes = new boolean[labels.size()];
        boolean any = false;
        for (int id = 0; id < passes.length; id++) {
            passes[id] = (id == 0 || labels.get(id).kind() == kind) && test.test(labels.get(id));
            any |= passes[id];
        }
        return any ? where(kind, label -> passes[label]) : new BitSet();
    }

    /**
     * Counts how often each value occurs among some pictures. Values that the counts have no room for are left out.
     *
     * @param pictures as {@link BitSet#toLongArray} gives them
     * @param lowest the value whose count comes first
     */
    public void tally(Column column, long[] pictures, int lowest, int[] counts) {
        for (int word = 0; word < pictures.length; word++) {
            int[] block = blocks[word * Long.SIZE / Blocks.PICTURES];
            int start = Blocks.position(column, word * Long.SIZE);
            for (long left = pictures[word]; left != 0; left &= left - 1) {
                long place = (long) block[start + Long.numberOfTrailingZeros(left)] - lowest;
                if (place >= 0 && place < counts.length) {
                    counts[(int) place]++;
                }
            }
        }
    }

    /** The ids in a set, newest first. */
    public int[] inOrder(BitSet pictures, Matches.Ordering ordering) {
        int[] chosen = new int[pictures.cardinality()];
        int count = 0;
        for (int id : orders.computeIfAbsent(ordering, this::sort)) {
            if (pictures.get(id)) {
                chosen[count++] = id;
            }
        }
        return chosen;
    }

    private int[] sort(Matches.Ordering ordering) {
        long[] keys = new long[findable.cardinality()];
        int count = 0;
        for (int id = findable.nextSetBit(0); id >= 0; id = findable.nextSetBit(id + 1)) {
            long second = (long) get(Column.DAY, id) * SECONDS_IN_A_DAY
                    + get(Column.SECOND_OF_DAY, id)
                    - (ordering == Matches.Ordering.NEWEST_INSTANT_FIRST ? get(Column.OFFSET, id) : 0);
            keys[count++] = (Math.max(-LATEST_SECOND, Math.min(LATEST_SECOND, second)) << ID_BITS) | id;
        }
        Arrays.parallelSort(keys);
        int[] ids = new int[count];
        Arrays.setAll(ids, index -> (int) (keys[keys.length - 1 - index] & ((1 << ID_BITS) - 1)));
        return ids;
    }
}
