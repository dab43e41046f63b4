package org.vitrine.viewer.canvas;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Entry;

/** Finds the tiles for a part of an image. */
final class TileFinder {
    /** Interpolation reads a little past what is shown. */
    private static final int MARGIN = 2;

    private TileFinder() {}

    /** The pixels of a level that drawing a full-resolution area reads. */
    static Rectangle atLevel(Rectangle2D area, int level, Size image) {
        double step = Math.scalb(1.0, level);
        Size size = Request.Tile.levelSize(image, level);
        int left = (int) Math.max(0, Math.floor(area.getMinX() / step) - MARGIN);
        int top = (int) Math.max(0, Math.floor(area.getMinY() / step) - MARGIN);
        int right = (int) Math.min(size.width(), Math.ceil(area.getMaxX() / step) + MARGIN);
        int bottom = (int) Math.min(size.height(), Math.ceil(area.getMaxY() / step) + MARGIN);
        return new Rectangle(left, top, right - left, bottom - top);
    }

    /** The pixels of a level that drawing a view reads. */
    static Rectangle inView(Viewport view, int level) {
        Region seen = view.visibleRegion();
        return atLevel(new Rectangle(seen.x(), seen.y(), seen.width(), seen.height()), level, view.image());
    }

    static boolean isAnyInView(List<Request.Tile> tiles, Viewport view) {
        return tiles.stream().map(TileFinder::boundsOf).anyMatch(inView(view, view.level())::intersects);
    }

    /** Whether a level has more detail than a picture of the whole. */
    static boolean beats(Picture whole, Viewport view, int level) {
        return Request.Tile.levelSize(view.image(), level).width()
                > whole.pixels().width();
    }

    /** In its level's pixels, and whole even at the image's edge. */
    static Rectangle boundsOf(Request.Tile tile) {
        int side = Request.Tile.SIDE;
        return new Rectangle(tile.column() * side, tile.row() * side, side, side);
    }

    /** @param area in the level's pixels */
    static List<Request.Tile> covering(Entry image, int page, int level, Rectangle area) {
        List<Request.Tile> tiles = new ArrayList<>();
        int side = Request.Tile.SIDE;
        for (int row = area.y / side; row <= (area.y + area.height - 1) / side; row++) {
            for (int column = area.x / side; column <= (area.x + area.width - 1) / side; column++) {
                tiles.add(new Request.Tile(image, page, level, column, row));
            }
        }
        return tiles;
    }

    static Request.Tile holding(Entry image, int page, Point pixel) {
        return new Request.Tile(image, page, 0, pixel.x / Request.Tile.SIDE, pixel.y / Request.Tile.SIDE);
    }
}
