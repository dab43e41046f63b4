package org.vitrine.image.provider;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

/** Where the chunks of one level of a {@link Pyramid} lie. The pyramid guards it. */
final class PyramidLevel {
    static final int CHUNK_WIDTH = 512;

    private static final int MAX_CHUNK_PIXELS = CHUNK_WIDTH * 128;
    private static final int MAX_BAND_PIXELS = 1 << 20;

    final Size size;
    final int bandHeight;
    private final int columns;
    private final long[] addresses;
    private final int[] lengths;
    private int count;

    PyramidLevel(Size size) {
        this.size = size;
        int fitting = Math.min(MAX_CHUNK_PIXELS / Math.min(CHUNK_WIDTH, size.width()), MAX_BAND_PIXELS / size.width());
        bandHeight = Integer.highestOneBit(Math.max(1, fitting));
        columns = (size.width() - 1) / CHUNK_WIDTH + 1;
        addresses = new long[columns * ((size.height() - 1) / bandHeight + 1)];
        lengths = new int[addresses.length];
    }

    record Chunk(Region region, long address, int length) {}

    /** Chunks arrive from left to right and from top to bottom. */
    void add(long address, int length) {
        addresses[count] = address;
        lengths[count++] = length;
    }

    boolean holds(Region region) {
        return (long) (count / columns) * bandHeight >= region.y() + region.height();
    }

    List<Chunk> chunksUnder(Region region) {
        List<Chunk> chunks = new ArrayList<>();
        int lastBand = (region.y() + region.height() - 1) / bandHeight;
        int lastColumn = (region.x() + region.width() - 1) / CHUNK_WIDTH;
        for (int band = region.y() / bandHeight; band <= lastBand; band++) {
            for (int column = region.x() / CHUNK_WIDTH; column <= lastColumn; column++) {
                int x = column * CHUNK_WIDTH;
                int y = band * bandHeight;
                Region place = new Region(
                        x, y, Math.min(CHUNK_WIDTH, size.width() - x), Math.min(bandHeight, size.height() - y));
                chunks.add(new Chunk(place, addresses[band * columns + column], lengths[band * columns + column]));
            }
        }
        return chunks;
    }

    void write(DataOutput out) throws IOException {
        for (int i = 0; i < addresses.length; i++) {
            out.writeLong(addresses[i]);
            out.writeInt(lengths[i]);
        }
    }

    void read(DataInput in) throws IOException {
        while (count < addresses.length) {
            add(in.readLong(), in.readInt());
        }
    }
}
