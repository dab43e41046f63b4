package org.vitrine.decoder.builtin.png;

import java.util.List;
import org.vitrine.image.api.Size;

/**
 * The pixels of one interlacing pass: every {@code stepX}th from {@code x}, in every {@code stepY}th row from {@code y}.
 */
record InterlacePass(int x, int y, int stepX, int stepY) {
    static final List<InterlacePass> WHOLE = List.of(new InterlacePass(0, 0, 1, 1));
    static final List<InterlacePass> ADAM7 = List.of(
            new InterlacePass(0, 0, 8, 8),
            new InterlacePass(4, 0, 8, 8),
            new InterlacePass(0, 4, 4, 8),
            new InterlacePass(2, 0, 4, 4),
            new InterlacePass(0, 2, 2, 4),
            new InterlacePass(1, 0, 2, 2),
            new InterlacePass(0, 1, 1, 2));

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
