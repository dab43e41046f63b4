package org.vitrine.containers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.vitrine.source.api.Bytes;

/** Random access to a stream, which is fetched only as far as it is read. It seems to end at a limit. */
public final class StreamStart implements Bytes {
    private static final int SMALLEST_FETCH = 4096;

    private final InputStream stream;
    private final long size;
    private final int limit;
    private byte[] fetched = {};

    public StreamStart(InputStream stream, long size, int limit) {
        this.limit = limit;
        this.stream = stream;
        this.size = size;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public synchronized int read(ByteBuffer target, long position) throws IOException {
        if (position >= limit) {
            return -1;
        }
        int had = fetched.length;
        if (position >= had && had < size) {
            byte[] more = stream.readNBytes(Math.max((int) position - had + SMALLEST_FETCH, had));
            fetched = Arrays.copyOf(fetched, had + more.length);
            System.arraycopy(more, 0, fetched, had, more.length);
        }
        return Bytes.of(fetched).read(target, position);
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
