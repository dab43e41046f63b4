package org.vitrine.containers.chunks;

import java.io.IOException;
import org.vitrine.source.api.Bytes;

/** The chunks of a PNG. Checksums are not tested, and the walk goes on past IEND. */
public final class PngChunks extends ChunkWalker {
    public static final int SIGNATURE_BYTES = 8;
    private static final int CHECKSUM_BYTES = 4;

    public PngChunks(Bytes file) {
        this(file, SIGNATURE_BYTES);
    }

    public PngChunks(Bytes file, long position) {
        super(file, position);
    }

    @Override
    Chunk chunkAt(long offset) throws IOException {
        long length = window.number(offset, 4);
        long start = offset + HEADER_BYTES;
        return new Chunk(file, typeAt(offset + 4), offset, start, length, start + length + CHECKSUM_BYTES);
    }
}
