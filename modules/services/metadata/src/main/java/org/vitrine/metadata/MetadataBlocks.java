package org.vitrine.metadata;

import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.xmp.XmpReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.ChunkWalker;

/** Picks the EXIF and XMP blocks out of WebP, which the library would read whole, and JPEG XL, which it does not know. */
final class MetadataBlocks {
    static final int MAX_BLOCK = 8 << 20;

    static final int MAX_CHUNKS = 10_000;

    private MetadataBlocks() {}

    static boolean isJpegXl(byte[] header) {
        return header.length >= ChunkWalker.HEADER_BYTES && name(header, 4).equals("JXL ");
    }

    static Metadata in(ChunkWalker chunks) throws IOException {
        Metadata metadata = new Metadata();
        chunks.atMost(MAX_CHUNKS);
        for (Chunk chunk; (chunk = chunks.next()) != null; ) {
            if (chunk.length() <= MAX_BLOCK && !chunk.isCutOff()) {
                switch (chunk.type()) {
                    case "EXIF", "Exif" -> exif(chunk.read(MAX_BLOCK), metadata);
                    case "XMP ", "xml " -> new XmpReader().extract(chunk.read(MAX_BLOCK), metadata);
                    default -> {}
                }
            }
        }
        return metadata;
    }

    /** Writers put an offset, JPEG's preamble, both or nothing before the TIFF header. */
    private static void exif(byte[] block, Metadata metadata) {
        for (int at = 0; at + 4 <= Math.min(block.length, 32); at++) {
            if (Set.of("II*\0", "MM\0*").contains(name(block, at))) {
                new ExifReader().extract(new ByteArrayReader(block, at), metadata);
                return;
            }
        }
    }

    private static String name(byte[] bytes, int offset) {
        return new String(bytes, offset, 4, StandardCharsets.ISO_8859_1);
    }
}
