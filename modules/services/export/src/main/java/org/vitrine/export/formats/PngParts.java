package org.vitrine.export.formats;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Keeps the chunks of pixels, colour and animation. */
final class PngParts {
    private static final Set<String> DRAWN = Set.of(
            "IHDR", "PLTE", "IDAT", "IEND", "tRNS", "gAMA", "cHRM", "sRGB", "iCCP", "cICP", "sBIT", "pHYs", "acTL",
            "fcTL", "fdAT");
    private static final int FRAMING_BYTES = 12;

    private PngParts() {}

    static FileParts split(ByteBuffer file) {
        List<ByteBuffer> picture = new ArrayList<>(List.of(FileParts.take(file, 8)));
        boolean upright = true;
        for (String type = ""; !type.equals("IEND"); ) {
            int length = file.getInt(file.position());
            ByteBuffer chunk = FileParts.take(file, length + FRAMING_BYTES);
            type = FileParts.text(chunk, 4, 4);
            if (DRAWN.contains(type)) {
                picture.add(chunk);
            } else if (type.equals("eXIf")) {
                upright &= ExifOrientation.makeUpright(chunk.slice(8, length));
            }
        }
        return new FileParts(picture, List.of(), upright, true);
    }
}
