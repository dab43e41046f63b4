package org.vitrine.image.provider.api;

import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Entry;

/** A picture to fetch. None is ever larger than its image. */
public sealed interface Request {

    Entry image();

    int page();

    /** The first page within a square. Kept on disk, so it is for display only: its pixels are 8-bit sRGB. */
    record Thumbnail(Entry image, int side) implements Request {
        /** For the filmstrip, the table and a grid of ordinary size. */
        public static final int SMALL = 256;

        public static final int LARGE = 512;

        /** The standard thumbnail that is sharp at this many device pixels. */
        public static Thumbnail covering(Entry image, double pixels) {
            return new Thumbnail(image, pixels <= SMALL ? SMALL : LARGE);
        }

        @Override
        public int page() {
            return 0;
        }
    }

    /** A whole page at exactly {@link Size#fitInto} these bounds, ready to be copied to the screen. */
    record Overview(Entry image, int page, Size bounds) implements Request {}

    /**
     * A square of a level. Level 0 is full resolution, and each pixel of level n covers 2^n by 2^n of its pixels from
     * the top left. Tiles at the right and bottom edges are smaller.
     */
    record Tile(Entry image, int page, int level, int column, int row) implements Request {
        public static final int SIDE = 512;

        /** The size of a level of an image. */
        public static Size levelSize(Size full, int level) {
            return new Size(((full.width() - 1) >> level) + 1, ((full.height() - 1) >> level) + 1);
        }

        /** This tile in its level's pixels. */
        public Region region(Size full) {
            Size size = levelSize(full, level);
            int x = column * SIDE;
            int y = row * SIDE;
            return new Region(x, y, Math.min(SIDE, size.width() - x), Math.min(SIDE, size.height() - y));
        }
    }
}
