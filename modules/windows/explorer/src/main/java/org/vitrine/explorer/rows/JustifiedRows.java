package org.vitrine.explorer.rows;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vitrine.widgets.TileRow;
import org.vitrine.widgets.Tiles;

/**
 * Where tiles lie in rows that each fill the width. Every block of {@link #BLOCK} tiles ends with a full row, so the shapes
 * of one block never change the rows of another, and only those in view need to be known. A shape is width over height.
 */
final class JustifiedRows {
    static final int BLOCK = 60;
    private static final float USUAL_SHAPE = 1.5f;
    private static final int MARGIN = Tiles.GAP;

    /** @param tiles from the block's own top */
    private record Block(List<Rectangle> tiles, int height) {}

    private final int count;
    private final Map<Integer, List<Float>> shapes = new HashMap<>();
    private final Map<Integer, Block> laidOut = new HashMap<>();
    private final int[] tops;
    private int width = 1;
    private int rowHeight = 1;
    private Block guessed = new Block(List.of(), 0);

    JustifiedRows(int count, int width, int rowHeight) {
        this.count = count;
        tops = new int[(count + BLOCK - 1) / BLOCK + 1];
        resize(width, rowHeight);
    }

    /** @param newRowHeight what rows should come near */
    void resize(int newWidth, int newRowHeight) {
        rowHeight = newRowHeight;
        width = Math.max(newRowHeight, newWidth - 2 * MARGIN);
        laidOut.clear();
        guessed = layOut(Collections.nCopies(BLOCK, USUAL_SHAPE), false);
        stack();
    }

    int count() {
        return count;
    }

    int blocks() {
        return tops.length - 1;
    }

    int height() {
        return tops[blocks()];
    }

    Optional<List<Float>> shapesOf(int block) {
        return Optional.ofNullable(shapes.get(block));
    }

    void setShapes(int block, List<Float> known) {
        shapes.put(block, known);
        laidOut.remove(block);
        stack();
    }

    /** The index after a block's last. */
    int endOf(int block) {
        return Math.min(count, (block + 1) * BLOCK);
    }

    Rectangle boundsOf(int index) {
        Rectangle bounds = new Rectangle(block(index / BLOCK).tiles().get(index % BLOCK));
        bounds.translate(MARGIN, tops[index / BLOCK]);
        return bounds;
    }

    /** The tile at a point, or else the nearest in that row. There must be tiles. */
    int nearest(int x, int y) {
        int found = Arrays.binarySearch(tops, y);
        int number = Math.max(0, Math.min(blocks() - 1, found >= 0 ? found : -found - 2));
        List<Rectangle> tiles = block(number).tiles();
        int nearest = 0;
        for (int index = 1; index < tiles.size() && tiles.get(index).y <= Math.max(0, y - tops[number]); index++) {
            nearest = tiles.get(index).x <= Math.max(0, x - MARGIN) ? index : nearest;
        }
        return number * BLOCK + nearest;
    }

    private void stack() {
        tops[0] = MARGIN;
        for (int number = 0; number < blocks(); number++) {
            tops[number + 1] = (int) Math.min(
                    Integer.MAX_VALUE / 2, (long) tops[number] + block(number).height());
        }
    }

    private Block block(int number) {
        boolean last = number == blocks() - 1;
        return !last && !shapes.containsKey(number)
                ? guessed
                : laidOut.computeIfAbsent(
                        number,
                        same -> layOut(
                                shapesOf(number)
                                        .orElse(Collections.nCopies(endOf(number) - number * BLOCK, USUAL_SHAPE)),
                                last));
    }

    private Block layOut(List<Float> known, boolean last) {
        float[] all = new float[known.size()];
        for (int index = 0; index < all.length; index++) {
            all[index] = known.get(index);
        }
        double natural = (double) width / rowHeight;
        long rowsLeft = Math.max(1, Math.round(TileRow.sum(all, 0, all.length) / natural));
        List<Rectangle> tiles = new ArrayList<>();
        int top = 0;
        for (int start = 0; start < all.length; rowsLeft--) {
            double share = last ? natural : TileRow.sum(all, start, all.length) / Math.max(1, rowsLeft);
            int end = TileRow.endOf(all, start, all.length, share);
            TileRow row = new TileRow(all, start, end, width, rowHeight, last && end == all.length);
            for (; start < end; start++) {
                tiles.add(row.boundsOf(start, top));
            }
            top += row.height() + Tiles.GAP;
        }
        return new Block(tiles, top);
    }
}
