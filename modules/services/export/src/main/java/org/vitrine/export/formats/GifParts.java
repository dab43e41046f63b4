package org.vitrine.export.formats;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Keeps the frames with their timing, the loop count and the colour profile. */
final class GifParts {
    private static final int EXTENSION = 0x21;
    private static final int FRAME = 0x2C;
    private static final int END = 0x3B;
    private static final byte FRAME_CONTROL = (byte) 0xF9;

    private GifParts() {}

    static FileParts split(ByteBuffer file) {
        List<ByteBuffer> picture = new ArrayList<>(List.of(FileParts.take(file, 13 + paletteBytes(file.get(10)))));
        while (file.get(file.position()) != END) {
            int start = file.position();
            int kind = file.get(start);
            if (kind != FRAME && kind != EXTENSION) {
                throw new IllegalArgumentException("Unknown block " + kind);
            }
            int end = start + (kind == FRAME ? 11 + paletteBytes(file.get(start + 9)) : 2);
            while (file.get(end) != 0) {
                end += 1 + Byte.toUnsignedInt(file.get(end));
            }
            ByteBuffer block = FileParts.take(file, end + 1 - start);
            if (kind == FRAME
                    || block.get(1) == FRAME_CONTROL
                    || FileParts.startsWith(block, 3, "NETSCAPE2.0")
                    || FileParts.startsWith(block, 3, "ICCRGBG1012")) {
                picture.add(block);
            }
        }
        picture.add(FileParts.take(file, 1));
        return new FileParts(picture, List.of(), true, true);
    }

    private static int paletteBytes(byte flags) {
        return flags < 0 ? 6 << (flags & 7) : 0;
    }
}
