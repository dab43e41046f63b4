package org.vitrine.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.vitrine.export.api.Encoder;
import org.vitrine.export.formats.WebFormat;

/** Upright sRGB pixels, to be written as a JPEG or a PNG. */
record EncodedRendition(BufferedImage image, WebFormat format, CopyMetadata metadata) {

    private static final int LONGEST_JPEG_SIDE = 65_500;

    /** The start marker and the JFIF segment, which must come first. */
    private static final int JPEG_OPENING_BYTES = 20;

    /** The signature and the header chunk. */
    private static final int PNG_OPENING_BYTES = 33;

    /** @param lossy whether JPEG will do, provided that it can hold the image and its metadata */
    static EncodedRendition of(BufferedImage image, boolean lossy, CopyMetadata metadata) {
        boolean jpeg = lossy
                && !image.getColorModel().hasAlpha()
                && metadata.fitsJpeg()
                && Math.max(image.getWidth(), image.getHeight()) <= LONGEST_JPEG_SIDE;
        return new EncodedRendition(image, jpeg ? WebFormat.JPEG : WebFormat.PNG, metadata);
    }

    static void write(List<ByteBuffer> parts, OutputStream out) throws IOException {
        for (ByteBuffer part : parts) {
            out.write(part.array(), part.arrayOffset() + part.position(), part.remaining());
        }
    }

    void writeTo(OutputStream out) throws IOException {
        boolean jpeg = format == WebFormat.JPEG;
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        (jpeg ? Encoder.JPEG : Encoder.PNG).write(image, plain);
        byte[] file = plain.toByteArray();
        int opening = jpeg ? JPEG_OPENING_BYTES : PNG_OPENING_BYTES;
        out.write(file, 0, opening);
        if (jpeg) {
            metadata.writeAsJpegSegments(out);
        } else {
            metadata.writeAsPngChunks(out);
        }
        out.write(file, opening, file.length - opening);
    }
}
