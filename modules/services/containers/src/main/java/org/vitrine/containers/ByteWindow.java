package org.vitrine.containers;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.vitrine.source.api.Bytes;
import org.vitrine.storage.Cancellation;

/** Serves a walker's single bytes from a buffer, which grows while the reading is sequential. For one thread. */
public final class ByteWindow {
    private static final int SMALLEST = 4 << 10;
    private static final int LARGEST = 64 << 10;

    private final Bytes file;
    private byte[] buffer = {};
    private long start;
    private int count;

    public ByteWindow(Bytes file) {
        this.file = file;
    }

    /** The unsigned byte, or -1 past the end. */
    public int at(long position) throws IOException {
        return holds(position) || fill(position) ? buffer[(int) (position - start)] & 0xff : -1;
    }

    /** A big-endian number of up to 8 bytes. Negative if it is cut off. */
    public long number(long position, int length) throws IOException {
        long number = 0;
        for (int index = 0; index < length; index++) {
            number = (number << 8) | at(position + index);
        }
        return number;
    }

    private boolean holds(long position) {
        return position >= start && position - start < count;
    }

    private boolean fill(long position) throws IOException {
        Cancellation.check();
        if (position >= file.size()) {
            return false;
        }
        int wanted = count > 0 && position == start + count ? Math.min(LARGEST, 2 * buffer.length) : SMALLEST;
        if (buffer.length < wanted) {
            buffer = new byte[wanted];
        }
        count = 0;
        start = position;
        count = Math.max(0, file.read(ByteBuffer.wrap(buffer, 0, wanted), position));
        return count > 0;
    }
}
