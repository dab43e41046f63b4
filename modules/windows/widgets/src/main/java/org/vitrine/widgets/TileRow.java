package org.vitrine.widgets;

import java.awt.Rectangle;

/** One row of tiles that keep their shapes and together fill a width. A shape is width over height. */
public final class TileRow {
    /** For a picture whose size is not known. It loses least of a wide and of a tall one. */
    public static final float SQUARE = 1;

    private static final float NARROWEST = 0.5f;
    private static final float WIDEST = 2.8f;
    /** A taller row is cut at the top and the bottom instead. */
    private static final double TALLEST = 1.6;
    /** A last row is stretched only if it is nearly full. */
    private static final double NEARLY_FULL = 0.85;

    private static final double HEIGHT_PER_SIDE = 0.9;
    private static final double LONGER_SIDE_PER_SIDE = 1.6;

    private final float[] shapes;
    private final int start;
    private final int end;
    private final double total;
    private final double room;
    private final int height;

    /**
     * The row of the shapes from start to before end.
     *
     * @param last whether no row follows it, so that it may stay short
     */
    public TileRow(float[] shapes, int start, int end, int width, int wantedHeight, boolean last) {
        this.shapes = shapes;
        this.start = start;
        this.end = end;
        total = sum(shapes, start, end);
        boolean ragged = last && total * wantedHeight < NEARLY_FULL * width;
        room = ragged ? total * wantedHeight : width - (end - start - 1) * Tiles.GAP;
        height = (int) Math.max(1, Math.round(Math.min(TALLEST * wantedHeight, room / total)));
    }

    /** The height of rows whose pictures have about the area of squares with this side. */
    public static int heightFor(int side) {
        return (int) (side * HEIGHT_PER_SIDE);
    }

    /** The side of the thumbnails that such rows need. */
    public static int thumbnailSideFor(int side) {
        return (int) (side * LONGER_SIDE_PER_SIDE);
    }

    /** The shape of a picture's tile, which is cut if the picture is very long or very tall. */
    public static float shapeFor(float picture) {
        return Math.max(NARROWEST, Math.min(WIDEST, picture));
    }

    /** The index after the tiles from start on whose shapes add up most nearly to a total. It takes at least one. */
    public static int endOf(float[] shapes, int start, int limit, double wantedTotal) {
        int end = start + 1;
        for (double taken = shapes[start]; end < limit && taken + shapes[end] / 2 <= wantedTotal; end++) {
            taken += shapes[end];
        }
        return end;
    }

    public static double sum(float[] shapes, int start, int end) {
        double sum = 0;
        for (int index = start; index < end; index++) {
            sum += shapes[index];
        }
        return sum;
    }

    public int height() {
        return height;
    }

    public Rectangle boundsOf(int index, int top) {
        int left = edgeBefore(index);
        return new Rectangle(left + (index - start) * Tiles.GAP, top, edgeBefore(index + 1) - left, height);
    }

    /** The tile at this distance from the left, or else the nearest. */
    public int indexAt(int x) {
        int index = start;
        while (index + 1 < end && boundsOf(index + 1, 0).x <= x) {
            index++;
        }
        return index;
    }

    private int edgeBefore(int index) {
        return (int) Math.round(room * sum(shapes, start, index) / total);
    }
}
