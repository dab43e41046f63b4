package org.vitrine.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.vitrine.export.api.Encoder;
import org.vitrine.export.formats.WebFormat;

/**
 * Upright sRGB pixels, to be written as a JPEG or a PNG.
 *
 * @param segments of metadata, for a JPEG
 */
record EncodedRendition(BufferedImage image, WebFormat format, List<ByteBuffer> segments) {

    private static final int LONGEST_JPEG_SIDE = 65_500;
    /** The start marker and the JFIF segment, which must come first. */
    private static final int JPEG_OPENING_BYTES = 20;

    /** @param lossy whether JPEG will do, provided that the image has no transparency */
    static EncodedRendition of(BufferedImage image, boolean lossy, List<ByteBuffer> segments) {
        boolean jpeg = lossy
                && !image.getColorModel().hasAlpha()
                && Math.max(image.getWidth(), image.getHeight()) <= LONGEST_JPEG_SIDE;
        return new EncodedRendition(image, jpeg ? WebFormat.JPEG : WebFormat.PNG, jpeg ? segments : List.of());
    }

    static void write(List<ByteBuffer> parts, OutputStream out) throws IOException {
        for (ByteBuffer part : parts) {
            out.write(part.array(), part.arrayOffset() + part.position(), part.remaining());
        }
    }

    void writeTo(OutputStream out) throws IOException {
        if (segments.isEmpty()) {
            encode(out);
            return;
        }
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        encode(plain);
        byte[] jpeg = plain.toByteArray();
        out.write(jpeg, 0, JPEG_OPENING_BYTES);
        write(segments, out);
        out.write(jpeg, JPEG_OPENING_BYTES, jpeg.length - JPEG_OPENING_BYTES);
    }

    private void encode(OutputStream out) throws IOException {
        (format == WebFormat.JPEG ? Encoder.JPEG : Encoder.PNG).write(image, out);
    }
}
