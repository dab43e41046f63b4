package org.vitrine.containers.chunks;

import java.io.IOException;
import org.vitrine.source.api.Bytes;

/** The boxes of a file, or of another box's body. One with an impossible length takes all the rest. */
public final class IsoBoxes extends ChunkWalker {
    private static final int LONG_LENGTH_FOLLOWS = 1;

    public IsoBoxes(Bytes parent) {
        super(parent, 0);
    }

    @Override
    Chunk chunkAt(long offset) throws IOException {
        String type = typeAt(offset + 4);
        long declared = window.number(offset, 4);
        long start = offset + HEADER_BYTES;
        if (declared == LONG_LENGTH_FOLLOWS) {
            declared = window.number(start, Long.BYTES);
            start += Long.BYTES;
        }
        boolean possible = declared >= start - offset && declared <= Long.MAX_VALUE - offset;
        long end = possible ? offset + declared : Math.max(start, file.size());
        return new Chunk(file, type, offset, start, end - start, end);
    }
}
