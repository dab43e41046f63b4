package org.vitrine.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.vitrine.catalog.api.XmpForCopies;
import org.vitrine.containers.chunks.PngChunks;
import org.vitrine.containers.embedded.EmbeddedMetadata;
import org.vitrine.containers.jpeg.Segment;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.export.formats.ExifCopy;
import org.vitrine.image.api.Size;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/**
 * What a converted copy says of itself. Each part may be empty.
 *
 * @param iptc whole segments of a JPEG
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record CopyMetadata(byte[] exif, byte[] xmp, List<ByteBuffer> iptc) {

    static final CopyMetadata NONE = new CopyMetadata(new byte[0], new byte[0], List.of());

    static CopyMetadata of(Entry image, Optional<Marks> marks, Size copy, List<ByteBuffer> iptc) throws IOException {
        try (Bytes bytes = image.openBytes()) {
            return new CopyMetadata(
                    ExifCopy.of(EmbeddedMetadata.in(bytes)), XmpForCopies.embedded(image, marks, copy), iptc);
        }
    }

    boolean fitsJpeg() {
        return EmbeddedMetadata.JPEG_XMP.length() + xmp.length <= Segment.MAX_LENGTH;
    }

    void writeAsJpegSegments(OutputStream out) throws IOException {
        if (exif.length > 0) {
            out.write(Segment.of(Segment.APP1, IfdFile.EXIF_PREFIX + "\0", exif));
        }
        if (xmp.length > 0) {
            out.write(Segment.of(Segment.APP1, EmbeddedMetadata.JPEG_XMP, xmp));
        }
        EncodedRendition.write(iptc, out);
    }

    void writeAsPngChunks(OutputStream out) throws IOException {
        if (exif.length > 0) {
            out.write(PngChunks.chunkOf("eXIf", exif));
        }
        if (xmp.length > 0) {
            // Not compressed, in no language, and with no translated keyword.
            byte[] opening = (EmbeddedMetadata.PNG_XMP + "\0\0\0\0").getBytes(StandardCharsets.ISO_8859_1);
            out.write(PngChunks.chunkOf(
                    "iTXt",
                    ByteBuffer.allocate(opening.length + xmp.length)
                            .put(opening)
                            .put(xmp)
                            .array()));
        }
    }
}
