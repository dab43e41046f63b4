package org.vitrine.export.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.containers.Slice;
import org.vitrine.containers.gif.GifBlocks;
import org.vitrine.source.api.Bytes;

/** Keeps the frames with their timing, the loop count and the colour profile. */
final class GifParts {
    private static final int APPLICATION_NAME = 3;

    private GifParts() {}

    static FileParts split(byte[] file) throws IOException {
        Bytes bytes = Bytes.of(file);
        GifBlocks blocks = new GifBlocks(bytes);
        List<ByteBuffer> picture = new ArrayList<>(List.of(FileParts.part(file, 0, blocks.headerLength())));
        for (GifBlocks.Block block; (block = blocks.next()) != null; ) {
            Slice name =
                    Slice.of(bytes, block.offset() + APPLICATION_NAME, block.end() - block.offset() - APPLICATION_NAME);
            if (block.kind() != GifBlocks.EXTENSION
                    || block.label() == GifBlocks.GRAPHIC_CONTROL
                    || name.startsWith("NETSCAPE2.0")
                    || name.startsWith("ICCRGBG1012")) {
                picture.add(FileParts.part(file, block.offset(), block.end()));
            }
            if (block.kind() == GifBlocks.TRAILER) {
                return new FileParts(picture, List.of(), true, true);
            }
        }
        throw new EOFException();
    }
}
