package org.vitrine.containers.chunks;

import java.io.IOException;
import org.vitrine.containers.Slice;
import org.vitrine.source.api.Bytes;

/**
 * A chunk or a box, as its header declares it. The file may end before it does.
 *
 * @param offset where its header begins
 * @param start where its body begins
 * @param length of its body
 * @param end where the next one begins, after any checksum or padding
 */
public record Chunk(Bytes file, String type, long offset, long start, long length, long end) {
    /** As much of the body as the file has. */
    public Slice body() {
        return Slice.of(file, start, length);
    }

    public boolean isCutOff() {
        return length > file.size() - start;
    }

    /** The first bytes of the body, which must be there. */
    public byte[] read(int maxBytes) throws IOException {
        return Slice.copy(file, start, (int) Math.min(length, maxBytes)).array();
    }
}
