package org.vitrine.decoder.builtin.tiff;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.PackBitsStream;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.samples.PackedBits;
import org.vitrine.decoder.builtin.samples.RowBatcher;
import org.vitrine.source.api.Bytes;

/** The rows of one chunk from the top down, with whole bytes for each sample. */
final class ChunkRows implements Closeable {
    private final SampleCoding coding;
    private final DamageLog damage;
    private final InputStream unpacked;
    private final int step;
    private final int count;
    private final byte[] stored;
    private final byte[] widened;
    private boolean failed;

    /** @param step the count of samples that a pixel has in this chunk */
    ChunkRows(SampleCoding coding, InputStream unpacked, int width, int step, DamageLog damage) throws IOException {
        this.coding = coding;
        this.unpacked = unpacked;
        this.step = step;
        this.damage = damage;
        int length = RowBatcher.rowBytes(width, step * coding.samples().type().bytes());
        count = width * step;
        stored = new byte[(int) (((long) count * coding.bits() + 7) / 8)];
        widened = coding.bits() % 8 == 0 ? stored : new byte[length];
    }

    /** The content of a chunk in any streamed compression but JPEG. */
    static InputStream unpack(SampleCoding coding, Bytes chunk) {
        InputStream packed = coding.reversedBits() ? new ReversedBits(chunk.newStream()) : chunk.newStream();
        return switch (coding.compression()) {
            case SampleCoding.LZW -> new LzwStream(packed);
            case SampleCoding.DEFLATE, SampleCoding.OLD_DEFLATE -> new InflaterInputStream(packed);
            case SampleCoding.PACK_BITS -> new PackBitsStream(packed);
            default -> packed;
        };
    }

    /** The next row, or null once the data has failed. */
    byte @Nullable [] next() throws IOException {
        try {
            if (!failed && unpacked.readNBytes(stored, 0, stored.length) < stored.length) {
                throw new EOFException();
            }
        } catch (IOException | RuntimeException e) {
            damage.note(e);
            failed = true;
        }
        if (failed) {
            return null;
        }
        Predictor.undo(coding, stored, step);
        if (coding.bits() % 8 != 0) {
            PackedBits.widen(stored, coding.bits(), count, coding.widening(), widened);
        }
        return widened;
    }

    @Override
    public void close() throws IOException {
        unpacked.close();
    }

    /** Bytes that were written lowest bit first. */
    private static final class ReversedBits extends FilterInputStream {
        ReversedBits(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            int value = in.read();
            return value < 0 ? value : Integer.reverse(value) >>> 24;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            for (int i = offset; i < offset + count; i++) {
                target[i] = (byte) (Integer.reverse(target[i]) >>> 24);
            }
            return count;
        }
    }
}
