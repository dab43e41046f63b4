package org.vitrine.export.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Keeps the chunks of pixels, colour and animation. */
final class WebpParts {
    private static final Set<String> DRAWN = Set.of("VP8X", "VP8 ", "VP8L", "ALPH", "ICCP", "ANIM", "ANMF");
    private static final int HAS_EXIF_OR_XMP = 0x0C;
    private static final int BODY = 8;

    private WebpParts() {}

    static FileParts split(ByteBuffer file) {
        file.order(ByteOrder.LITTLE_ENDIAN).limit(BODY + file.getInt(4));
        List<ByteBuffer> picture = new ArrayList<>(List.of(FileParts.take(file, 12)));
        boolean upright = true;
        while (file.hasRemaining()) {
            int length = file.getInt(file.position() + 4);
            ByteBuffer chunk = FileParts.take(file, BODY + length + (length & 1));
            String type = FileParts.text(chunk, 0, 4);
            if (type.equals("VP8X")) {
                chunk.put(BODY, (byte) (chunk.get(BODY) & ~HAS_EXIF_OR_XMP));
            } else if (type.equals("EXIF")) {
                upright &= ExifOrientation.makeUpright(chunk.slice(BODY, length));
            }
            if (DRAWN.contains(type)) {
                picture.add(chunk);
            }
        }
        file.putInt(4, picture.stream().mapToInt(ByteBuffer::limit).sum() - BODY);
        return new FileParts(picture, List.of(), upright, true);
    }
}
