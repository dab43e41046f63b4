package org.vitrine.decoder.imageio.png;

import java.util.List;
import org.vitrine.image.api.Size;

/**
 * The pixels of one interlacing pass: every {@code stepX}th from {@code x}, in every {@code stepY}th row from {@code y}.
 */
record Pass(int x, int y, int stepX, int stepY) {
    static final List<Pass> WHOLE = List.of(new Pass(0, 0, 1, 1));
    static final List<Pass> ADAM7 = List.of(
            new Pass(0, 0, 8, 8),
            new Pass(4, 0, 8, 8),
            new Pass(0, 4, 4, 8),
            new Pass(2, 0, 4, 4),
            new Pass(0, 2, 2, 4),
            new Pass(1, 0, 2, 2),
            new Pass(0, 1, 1, 2));

    Size sizeIn(Size image) {
        return new Size(
                Math.floorDiv(image.width() - x - 1, stepX) + 1, Math.floorDiv(image.height() - y - 1, stepY) + 1);
    }

    boolean hasRow(int row) {
        return row % stepY == y;
    }

    /** Copies each pixel to its place, and over those that later passes refine, in case the file ends before them. */
    void spread(byte[] pixels, int pixelBytes, byte[] row) {
        if (stepX == 1) {
            System.arraycopy(pixels, 0, row, 0, row.length);
            return;
        }
        for (int from = 0, to = x * pixelBytes; to < row.length; from += pixelBytes, to += stepX * pixelBytes) {
            int end = Math.min(row.length, to + (stepX - x) * pixelBytes);
            for (int at = to; at < end; at += pixelBytes) {
                System.arraycopy(pixels, from, row, at, pixelBytes);
            }
        }
    }
}
