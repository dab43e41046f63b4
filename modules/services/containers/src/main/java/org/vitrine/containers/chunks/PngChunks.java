package org.vitrine.containers.chunks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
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

    /** A whole chunk, with its length and checksum. */
    public static byte[] chunkOf(String type, byte[] body) {
        ByteBuffer chunk = ByteBuffer.allocate(HEADER_BYTES + body.length + CHECKSUM_BYTES)
                .putInt(body.length)
                .put(type.getBytes(StandardCharsets.ISO_8859_1))
                .put(body);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), Integer.BYTES, type.length() + body.length);
        return chunk.putInt((int) checksum.getValue()).array();
    }

    /** Whether it is an APNG, which says so before its pixels. */
    public static boolean isAnimated(Bytes file) throws IOException {
        PngChunks chunks = new PngChunks(file);
        for (Chunk chunk; (chunk = chunks.next()) != null && !chunk.type().equals("IDAT"); ) {
            if (chunk.type().equals("acTL")) {
                return true;
            }
        }
        return false;
    }

    @Override
    Chunk chunkAt(long offset) throws IOException {
        long length = window.number(offset, 4);
        long start = offset + HEADER_BYTES;
        return new Chunk(file, typeAt(offset + 4), offset, start, length, start + length + CHECKSUM_BYTES);
    }
}
