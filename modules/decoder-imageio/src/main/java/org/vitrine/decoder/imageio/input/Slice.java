package org.vitrine.decoder.imageio.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.vitrine.source.api.Bytes;

/** A run of other bytes, optionally after a header that is not theirs. Nothing is copied, and nothing closed. */
public final class Slice implements Bytes {
    private final byte[] header;
    private final Bytes whole;
    private final long start;
    private final long length;

    private Slice(byte[] header, Bytes whole, long start, long length) {
        this.header = header;
        this.whole = whole;
        this.start = start;
        this.length = start < 0 ? 0 : Math.max(0, Math.min(length, whole.size() - start));
    }

    /** Whatever part of the run lies inside the bytes. */
    public static Slice of(Bytes whole, long start, long length) {
        return new Slice(new byte[0], whole, start, length);
    }

    public static Slice from(Bytes whole, long start) {
        return of(whole, start, Long.MAX_VALUE);
    }

    /** The same run behind this header. */
    public Slice after(byte[] newHeader) {
        return new Slice(newHeader, whole, start, length);
    }

    @Override
    public long size() {
        return header.length + length;
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
        if (position >= size()) {
            return -1;
        }
        if (position < header.length) {
            int count = Math.min(target.remaining(), header.length - (int) position);
            target.put(header, (int) position, count);
            return count;
        }
        int limit = target.limit();
        target.limit(target.position() + (int) Math.min(target.remaining(), size() - position));
        try {
            return whole.read(target, start + position - header.length);
        } finally {
            target.limit(limit);
        }
    }

    @Override
    public void close() {}
}
