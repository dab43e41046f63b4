package org.vitrine.catalog.xmp;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.vitrine.sidecars.XmpText;
import org.vitrine.source.api.Bytes;

/** Random access to a stream, which is fetched only as far as it is read. It seems to end at a packet's limit. */
final class StreamStart implements Bytes {
    private static final int SMALLEST_FETCH = 4096;

    private final InputStream stream;
    private final long size;
    private byte[] fetched = {};

    StreamStart(InputStream stream, long size) {
        this.stream = stream;
        this.size = size;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public synchronized int read(ByteBuffer target, long position) throws IOException {
        if (position >= XmpText.MAX_BYTES) {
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
