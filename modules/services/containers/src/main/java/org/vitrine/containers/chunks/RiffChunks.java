package org.vitrine.containers.chunks;

import java.io.IOException;
import org.vitrine.source.api.Bytes;

/** The chunks of a RIFF file, such as a WebP. The walk goes on to the file's real end, whatever its header says. */
public final class RiffChunks extends ChunkWalker {
    public static final int FILE_HEADER_BYTES = 12;

    public RiffChunks(Bytes file) {
        this(file, FILE_HEADER_BYTES);
    }

    public RiffChunks(Bytes file, long position) {
        super(file, position);
    }

    /** The length of the file according to its header. */
    public static long declaredSize(Bytes file) throws IOException {
        return HEADER_BYTES + new RiffChunks(file, 0).nextRequired().length();
    }

    @Override
    Chunk chunkAt(long offset) throws IOException {
        long length = Integer.toUnsignedLong(Integer.reverseBytes((int) window.number(offset + 4, 4)));
        long start = offset + HEADER_BYTES;
        return new Chunk(file, typeAt(offset), offset, start, length, start + length + (length & 1));
    }
}
