package org.vitrine.export.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.imageio.IIOException;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.ChunkWalker;
import org.vitrine.containers.chunks.RiffChunks;
import org.vitrine.source.api.Bytes;

/** Keeps the chunks of pixels, colour and animation. */
final class WebpParts {
    private static final Set<String> DRAWN = Set.of("VP8X", "VP8 ", "VP8L", "ALPH", "ICCP", "ANIM", "ANMF");
    private static final int HAS_EXIF_OR_XMP = 0x0C;

    private WebpParts() {}

    static FileParts split(byte[] file) throws IOException {
        long size = RiffChunks.declaredSize(Bytes.of(file));
        RiffChunks chunks = new RiffChunks(Bytes.of(file));
        ByteBuffer header = FileParts.part(file, 0, chunks.position()).order(ByteOrder.LITTLE_ENDIAN);
        List<ByteBuffer> picture = new ArrayList<>(List.of(header));
        boolean upright = true;
        while (chunks.position() < size) {
            Chunk chunk = chunks.nextRequired();
            ByteBuffer part = FileParts.part(file, chunk.offset(), chunk.end());
            if (chunk.type().equals("VP8X")) {
                part.put(ChunkWalker.HEADER_BYTES, (byte) (part.get(ChunkWalker.HEADER_BYTES) & ~HAS_EXIF_OR_XMP));
            } else if (chunk.type().equals("EXIF")) {
                upright &= FileParts.isUpright(chunk.body());
            }
            if (DRAWN.contains(chunk.type())) {
                picture.add(part);
            }
        }
        if (chunks.position() != size) {
            throw new IIOException("A chunk passes the declared end");
        }
        header.putInt(4, picture.stream().mapToInt(ByteBuffer::limit).sum() - ChunkWalker.HEADER_BYTES);
        return new FileParts(picture, List.of(), upright, true);
    }
}
