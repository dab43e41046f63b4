package org.vitrine.metadata;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The start of a stream, for formats in which the library would otherwise read to the end. */
final class BoundedStream extends FilterInputStream {
    private long remaining = 32L << 20;

    BoundedStream(InputStream in) {
        super(in);
    }

    @Override
    public int read() throws IOException {
        return remaining-- > 0 ? in.read() : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = remaining > 0 ? in.read(buffer, offset, (int) Math.min(length, remaining)) : -1;
        remaining -= Math.max(0, count);
        return count;
    }

    /** The library takes this for the length when it sets a mark to come back to. */
    @Override
    public int available() {
        return (int) Math.max(0, remaining);
    }

    @Override
    public boolean markSupported() {
        return false;
    }
}
