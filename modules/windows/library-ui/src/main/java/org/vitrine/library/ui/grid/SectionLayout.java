package org.vitrine.library.ui.grid;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.vitrine.widgets.TileRow;
import org.vitrine.widgets.Tiles;

/** Where tiles lie in rows that fill a width, when each section starts a new row under a heading. Immutable. */
final class SectionLayout {
    static final SectionLayout EMPTY = new SectionLayout(new int[] {0, 0}, new float[0], 1, 1, 0);

    private final int[] firsts;
    private final int[] tops;
    private final float[] shapes;
    private final int width;
    private final int rowHeight;
    private final int heading;
    private final int[] rowFirsts;
    private final int[] rowTops;

    /**
     * @param firsts the index that each section starts with, and then the count of all tiles
     * @param rowHeight what rows should come near
     * @param heading its height
     */
    SectionLayout(int[] firsts, float[] shapes, int width, int rowHeight, int heading) {
        this.firsts = firsts;
        this.shapes = shapes;
        this.width = width;
        this.rowHeight = rowHeight;
        this.heading = heading;
        tops = new int[firsts.length];
        IntStream.Builder starts = IntStream.builder();
        IntStream.Builder heights = IntStream.builder();
        long top = 0;
        for (int section = 0; section + 1 < firsts.length; section++) {
            top += heading;
            int limit = firsts[section + 1];
            for (int start = firsts[section]; start < limit; ) {
                int end = TileRow.endOf(shapes, start, limit, (double) width / rowHeight);
                starts.add(start);
                heights.add(withinReach(top));
                top += new TileRow(shapes, start, end, width, rowHeight, end == limit).height() + Tiles.GAP;
                start = end;
            }
            tops[section + 1] = withinReach(top);
        }
        rowFirsts = starts.add(count()).build().toArray();
        rowTops = heights.add(height()).build().toArray();
    }

    private static int withinReach(long top) {
        return (int) Math.min(Integer.MAX_VALUE / 2, top);
    }

    int count() {
        return firsts[firsts.length - 1];
    }

    int height() {
        return tops[tops.length - 1];
    }

    int topOf(int section) {
        return tops[section];
    }

    int sectionAt(int y) {
        return lastAtOrBelow(tops, y);
    }

    Rectangle boundsOf(int index) {
        int row = lastAtOrBelow(rowFirsts, index);
        return row(row).boundsOf(index, rowTops[row]);
    }

    /** The tile at a point, or else the nearest in that row; a heading counts as the row under it. There must be tiles. */
    int nearest(int x, int y) {
        return row(lastAtOrBelow(rowTops, Math.max(y, tops[sectionAt(y)] + heading)))
                .indexAt(x);
    }

    int above(int index) {
        return inNeighbouringRow(index, -1);
    }

    int below(int index) {
        return inNeighbouringRow(index, 1);
    }

    private int inNeighbouringRow(int index, int step) {
        int row = lastAtOrBelow(rowFirsts, index) + step;
        return row < 0 || row + 1 >= rowFirsts.length
                ? index
                : row(row).indexAt((int) boundsOf(index).getCenterX());
    }

    private TileRow row(int row) {
        int end = rowFirsts[row + 1];
        return new TileRow(shapes, rowFirsts[row], end, width, rowHeight, Arrays.binarySearch(firsts, end) >= 0);
    }

    private static int lastAtOrBelow(int[] starts, int value) {
        int found = Arrays.binarySearch(starts, value);
        return Math.max(0, Math.min(starts.length - 2, found >= 0 ? found : -found - 2));
    }
}
