package org.vitrine.containers;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Bytes;

/** A run of other bytes, optionally after a header that is not theirs. Closing it leaves them open. */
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

    /**
     * Reads a run that must be there whole. It is checked before anything is allocated.
     *
     * @throws EOFException if it is not inside the bytes
     */
    public static ByteBuffer copy(Bytes whole, long start, int length) throws IOException {
        if (start < 0 || start > whole.size() - length) {
            throw pastTheEnd();
        }
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (whole.read(buffer, start + buffer.position()) < 0) {
                throw pastTheEnd();
            }
        }
        return buffer.flip();
    }

    /** All of it, or nothing if it is longer than the limit. */
    public byte[] readAll(int limit) throws IOException {
        return size() > limit
                ? new byte[0]
                : Channels.newInputStream(newChannel()).readNBytes((int) size());
    }

    /** Whether it begins with these bytes, one for each character. */
    public boolean startsWith(String text) throws IOException {
        return size() >= text.length() && copy(this, 0, text.length()).equals(StandardCharsets.ISO_8859_1.encode(text));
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

    @Messages("Slice.pastTheEnd=the file is cut off or damaged: its header points past its end")
    private static EOFException pastTheEnd() {
        return new EOFException(Bundle.Slice_pastTheEnd());
    }
}
