package org.vitrine.export.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.PngChunks;
import org.vitrine.source.api.Bytes;

/** Keeps the chunks of pixels, colour and animation. */
final class PngParts {
    private static final Set<String> DRAWN = Set.of(
            "IHDR", "PLTE", "IDAT", "IEND", "tRNS", "gAMA", "cHRM", "sRGB", "iCCP", "cICP", "sBIT", "pHYs", "acTL",
            "fcTL", "fdAT");

    private PngParts() {}

    static FileParts split(byte[] file) throws IOException {
        PngChunks chunks = new PngChunks(Bytes.of(file));
        List<ByteBuffer> picture = new ArrayList<>(List.of(FileParts.part(file, 0, chunks.position())));
        boolean upright = true;
        for (String type = ""; !type.equals("IEND"); ) {
            Chunk chunk = chunks.nextRequired();
            ByteBuffer part = FileParts.part(file, chunk.offset(), chunk.end());
            type = chunk.type();
            if (DRAWN.contains(type)) {
                picture.add(part);
            } else if (type.equals("eXIf")) {
                upright &= FileParts.isUpright(chunk.body());
            }
        }
        return new FileParts(picture, List.of(), upright, true);
    }
}
