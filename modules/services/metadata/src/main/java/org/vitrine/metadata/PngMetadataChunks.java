package org.vitrine.metadata;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.vitrine.containers.Slice;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.ChunkWalker;
import org.vitrine.containers.chunks.PngChunks;
import org.vitrine.source.api.Bytes;

/** Cuts a PNG down to its metadata, which may come after gigabytes of pixels or unpack to gigabytes itself. */
final class PngMetadataChunks {
    private static final Set<String> WANTED = Set.of("IHDR", "eXIf", "tEXt", "iTXt", "zTXt");

    private static final byte[] END = HexFormat.of().parseHex("0000000049454e44ae426082");

    private PngMetadataChunks() {}

    static InputStream withoutPixels(Bytes png) throws IOException {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        kept.writeBytes(Slice.copy(png, 0, PngChunks.SIGNATURE_BYTES).array());
        long budget = MetadataBlocks.MAX_BLOCK;
        ChunkWalker chunks = new PngChunks(png).atMost(MetadataBlocks.MAX_CHUNKS);
        for (Chunk chunk; (chunk = chunks.next()) != null; ) {
            long length = chunk.end() - chunk.offset();
            if (WANTED.contains(chunk.type()) && length <= budget && chunk.end() <= png.size()) {
                byte[] whole = Slice.copy(png, chunk.offset(), (int) length).array();
                budget -= length + unpackedLength(chunk.type(), whole, budget);
                if (budget >= 0) {
                    kept.writeBytes(whole);
                }
            }
        }
        kept.writeBytes(END);
        return new ByteArrayInputStream(kept.toByteArray());
    }

    /** What compressed text unpacks to, counted no further than the limit. */
    private static long unpackedLength(String name, byte[] chunk, long limit) {
        int afterKeyword = afterZero(chunk, ChunkWalker.HEADER_BYTES);
        int start;
        if (name.equals("zTXt")) {
            start = afterKeyword + 1;
        } else if (name.equals("iTXt") && afterKeyword < chunk.length && chunk[afterKeyword] != 0) {
            start = afterZero(chunk, afterZero(chunk, afterKeyword + 2));
        } else {
            return 0;
        }
        try (InputStream text = new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length))) {
            return text.skip(limit);
        } catch (IOException brokenText) {
            return limit;
        }
    }

    private static int afterZero(byte[] bytes, int from) {
        int at = from;
        while (at < bytes.length && bytes[at] != 0) {
            at++;
        }
        return at + 1;
    }
}
