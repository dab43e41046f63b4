package org.vitrine.decoder.builtin;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vitrine.source.api.Bytes;

/** A file's bytes, which count what is read and can be made to fail. */
final class WatchedBytes implements Bytes {
    private final Bytes content;
    private int reads;
    private long count;
    private long failFrom = Long.MAX_VALUE;

    WatchedBytes(Path file) throws IOException {
        content = Bytes.of(Files.readAllBytes(file));
    }

    int reads() {
        return reads;
    }

    long count() {
        return count;
    }

    void forget() {
        reads = 0;
        count = 0;
    }

    /** Makes reads fail once so many more bytes are asked for. */
    void failAfter(long bytes) {
        failFrom = count + bytes;
    }

    @Override
    public long size() {
        return content.size();
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
        int read = content.read(target, position);
        reads++;
        count += Math.max(0, read);
        if (count > failFrom) {
            throw new IOException("connection lost");
        }
        return read;
    }

    @Override
    public void close() {}
}
