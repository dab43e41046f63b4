package org.vitrine.decoder.builtin.png;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOException;
import org.jspecify.annotations.Nullable;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.samples.PackedBits;

/** Inflates and unfilters the rows of one pass. Each pass has its own place in the data, so no pass is ever held. */
final class PassReader implements Closeable {
    private static final int NONE = 0;
    private static final int SUB = 1;
    private static final int UP = 2;
    private static final int AVERAGE = 3;
    private static final int PAETH = 4;

    private final PngHeader header;
    private final DamageLog damage;
    private final Inflater inflater = new Inflater();
    private final DataInputStream data;
    private final int samples;
    private final int distance;
    private final byte[] widened;
    private byte[] row;
    private byte[] above;
    private long toSkip;
    private boolean failed;

    /** @param start the count of inflated bytes before this pass */
    PassReader(PngHeader header, InputStream deflated, int width, long start, DamageLog damage) {
        this.header = header;
        this.damage = damage;
        data = new DataInputStream(new InflaterInputStream(deflated, inflater, 16 * 1024));
        samples = width * header.samplesPerPixel();
        distance = Math.max(1, header.samplesPerPixel() * header.bits() / 8);
        row = new byte[(int) (((long) samples * header.bits() + 7) / 8)];
        above = new byte[row.length];
        widened = new byte[header.bits() < 8 ? samples : 0];
        toSkip = start;
    }

    /** The inflated length of a row, with its filter byte. */
    int storedRowLength() {
        return row.length + 1;
    }

    /** The next row with whole bytes for each sample, or null once the data has failed. */
    byte @Nullable [] next() throws IOException {
        if (failed) {
            return null;
        }
        byte[] spare = above;
        above = row;
        row = spare;
        try {
            data.skipNBytes(toSkip);
            toSkip = 0;
            int filter = data.readUnsignedByte();
            data.readFully(row);
            unfilter(filter, row, above, distance);
        } catch (IOException e) {
            damage.note(e);
            failed = true;
            return null;
        }
        if (header.bits() >= 8) {
            return row;
        }
        PackedBits.widen(row, header.bits(), samples, header.widening(), widened);
        return widened;
    }

    @Override
    public void close() {
        inflater.end();
    }

    private static void unfilter(int filter, byte[] row, byte[] above, int distance) throws IIOException {
        switch (filter) {
            case NONE -> {}
            case SUB -> {
                for (int i = distance; i < row.length; i++) {
                    row[i] += row[i - distance];
                }
            }
            case UP -> {
                for (int i = 0; i < row.length; i++) {
                    row[i] += above[i];
                }
            }
            case AVERAGE -> {
                for (int i = 0; i < row.length; i++) {
                    int left = i < distance ? 0 : row[i - distance] & 0xff;
                    row[i] += (byte) ((left + (above[i] & 0xff)) >> 1);
                }
            }
            case PAETH -> {
                for (int i = 0; i < distance; i++) {
                    row[i] += above[i];
                }
                for (int i = distance; i < row.length; i++) {
                    row[i] += (byte) paeth(row[i - distance] & 0xff, above[i] & 0xff, above[i - distance] & 0xff);
                }
            }
            default -> throw new IIOException("Unknown PNG filter");
        }
    }

    private static int paeth(int left, int up, int corner) {
        int toLeft = Math.abs(up - corner);
        int toUp = Math.abs(left - corner);
        int toCorner = Math.abs(left + up - 2 * corner);
        if (toLeft <= toUp && toLeft <= toCorner) {
            return left;
        }
        return toUp <= toCorner ? up : corner;
    }
}
