package org.vitrine.library.search;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vitrine.library.api.Facet;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.library.api.Matches;
import org.vitrine.library.index.Column;
import org.vitrine.library.index.IndexFile;
import org.vitrine.library.index.PictureQueries;
import org.vitrine.library.index.Snapshot;

final class SnapshotMatches implements Matches {
    private final IndexFile index;
    private final Snapshot snapshot;
    private final int[] ids;
    private final boolean byDay;
    private final List<String> hints;

    SnapshotMatches(IndexFile index, Snapshot snapshot, int[] ids, boolean byDay, List<String> hints) {
        this.index = index;
        this.snapshot = snapshot;
        this.ids = ids;
        this.byDay = byDay;
        this.hints = hints;
    }

    @Override
    public String indexName() {
        return snapshot.indexName();
    }

    @Override
    public List<String> hints() {
        return hints;
    }

    @Override
    public int count() {
        return ids.length;
    }

    @Override
    public int idAt(int position) {
        return ids[position];
    }

    @Override
    public int indexOf(int id) {
        for (int position = 0; position < ids.length; position++) {
            if (ids[position] == id) {
                return position;
            }
        }
        return -1;
    }

    @Override
    public List<FoundPicture> pictures(int[] wanted) throws IOException {
        int[] findable = Arrays.stream(wanted).filter(snapshot::isFindable).toArray();
        if (!index.name().equals(indexName())) {
            throw new IndexFile.Replaced();
        }
        return index.read(sql -> new PictureQueries(sql).found(findable, snapshot));
    }

    @Override
    public Map<Facet, List<Facet.Value>> facets() {
        return new FacetCounts(snapshot, ids).values();
    }

    @Override
    public float[] shapes() {
        BitSet sideways = snapshot.whereLabel(
                Column.MARKS, label -> snapshot.marksIn(label).sideways());
        float[] shapes = new float[ids.length];
        for (int position = 0; position < ids.length; position++) {
            int id = ids[position];
            float width = snapshot.get(Column.WIDTH, id);
            float height = snapshot.get(Column.HEIGHT, id);
            shapes[position] = width == 0 || height == 0 ? 0 : sideways.get(id) ? height / width : width / height;
        }
        return shapes;
    }

    /** It gallops from day to day, since following a million ids through memory takes longer than all else. */
    @Override
    public List<Day> days() {
        List<Day> days = new ArrayList<>();
        for (int first = 0; byDay && first < ids.length; ) {
            int day = snapshot.get(Column.DAY, ids[first]);
            int end = first + 1;
            for (int stride = 1; stride > 0; ) {
                boolean same = end + stride <= ids.length && snapshot.get(Column.DAY, ids[end + stride - 1]) == day;
                end += same ? stride : 0;
                stride = same ? 2 * stride : stride / 2;
            }
            days.add(new Day(
                    day == Column.NO_DAY ? Optional.empty() : Optional.of(LocalDate.ofEpochDay(day)),
                    first,
                    end - first));
            first = end;
        }
        return days;
    }

    @Override
    public Optional<Rectangle2D> extent() {
        return new MapClusters(snapshot, ids).extent();
    }

    @Override
    public List<Cluster> clusters(Rectangle2D view, int level) {
        return new MapClusters(snapshot, ids).within(view, level);
    }
}
