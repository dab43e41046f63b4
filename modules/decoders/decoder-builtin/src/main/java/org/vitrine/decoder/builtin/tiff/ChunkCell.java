package org.vitrine.decoder.builtin.tiff;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.decoder.builtin.samples.PlaneInterleaver;

/** The chunks of all planes at one place of the grid, read in step. Where a sparse file has none, it is blank. */
final class ChunkCell implements Closeable {
    private final int left;
    private final int width;
    private final int pixelBytes;
    private final List<ChunkRows> planes;
    private final List<byte @Nullable []> current = new ArrayList<>();

    ChunkCell(int left, int width, int pixelBytes, List<ChunkRows> planes) {
        this.left = left;
        this.width = width;
        this.pixelBytes = pixelBytes;
        this.planes = planes;
    }

    /** Moves to the next row, and tells whether there is one. */
    boolean advance() throws IOException {
        current.clear();
        boolean any = planes.isEmpty();
        for (ChunkRows plane : planes) {
            byte[] row = plane.next();
            current.add(row);
            any |= row != null;
        }
        return any;
    }

    /** Copies this row's share of a run of the image's pixels, whose first pixel goes to {@code offset}. */
    void copy(int x, int runLength, byte[] target, int offset) {
        int from = Math.max(x, left);
        int count = (int) Math.min((long) x + runLength, (long) left + width) - from;
        for (int i = 0; i < planes.size(); i++) {
            byte[] row = current.get(i);
            if (row != null) {
                int length = pixelBytes / planes.size();
                int to = offset + (from - x) * pixelBytes + i * length;
                PlaneInterleaver.spread(row, (from - left) * length, length, target, to, pixelBytes, count);
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (ChunkRows plane : planes) {
            plane.close();
        }
    }
}
