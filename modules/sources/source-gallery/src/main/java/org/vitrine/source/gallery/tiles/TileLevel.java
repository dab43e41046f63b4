package org.vitrine.source.gallery.tiles;

import java.awt.Rectangle;
import java.util.List;
import org.vitrine.image.api.Size;

/**
 * One resolution of a tile set.
 *
 * @param tile the grid's cell, in this level's pixels
 * @param overlap the pixels that a tile's file repeats from each neighbour
 */
record TileLevel(Size size, Size tile, int overlap, Addressing addressing) {

    /** Names tiles. */
    @FunctionalInterface
    interface Addressing {

        /** The references that the tile may have, the likeliest first. Each place in the list is one spelling. */
        List<String> references(int column, int row);
    }

    static Size shrink(Size full, long factor) {
        return new Size(divideUp(full.width(), factor), divideUp(full.height(), factor));
    }

    static int divideUp(long length, long factor) {
        return (int) ((length + factor - 1) / factor);
    }

    int columns() {
        return divideUp(size.width(), tile.width());
    }

    int rows() {
        return divideUp(size.height(), tile.height());
    }

    boolean isOneTile() {
        return columns() == 1 && rows() == 1;
    }

    /** The part of the level that a tile stands for. */
    Rectangle cell(int column, int row) {
        return new Rectangle(column * tile.width(), row * tile.height(), tile.width(), tile.height())
                .intersection(new Rectangle(size.width(), size.height()));
    }

    /** The part of the level that a tile's file holds. */
    Rectangle extent(int column, int row) {
        Rectangle extent = cell(column, row);
        extent.grow(overlap, overlap);
        return extent.intersection(new Rectangle(size.width(), size.height()));
    }
}
