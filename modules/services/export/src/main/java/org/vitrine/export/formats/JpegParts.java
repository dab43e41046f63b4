package org.vitrine.export.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vitrine.containers.Slice;
import org.vitrine.containers.appearance.StatedAppearance;
import org.vitrine.containers.jpeg.JpegSegments;
import org.vitrine.containers.jpeg.Segment;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.source.api.Bytes;

/** Keeps the segments that a decoder reads, up to the end of the first picture. */
final class JpegParts {
    private static final int PROGRESSIVE = 0xC2;
    private static final int JFIF_BYTES = 18;
    private static final String ICC = "ICC_PROFILE\0";

    private JpegParts() {}

    static FileParts split(byte[] file) throws IOException {
        JpegSegments segments = new JpegSegments(Bytes.of(file));
        List<ByteBuffer> picture = new ArrayList<>();

        List<ByteBuffer> iptc = new ArrayList<>();
        boolean upright = true;
        boolean ordinary = true;
        Segment segment = next(segments);
        while (segment.marker() != Segment.END_OF_IMAGE) {
            Segment following = next(segments);
            int marker = segment.marker();
            Slice body = segment.body();
            // A scan's coded data reaches to the next marker.
            long end = marker == Segment.START_OF_SCAN ? following.offset() : segment.end();
            ByteBuffer part = FileParts.part(file, segment.offset(), end);
            if (marker < Segment.APP0 || marker == Segment.APP14 || body.startsWith(ICC)) {
                picture.add(part);
                ordinary &= !segment.isFrame()
                        || (marker <= PROGRESSIVE && Slice.copy(body, 0, 1).get() == Byte.SIZE);
            } else if (body.startsWith("JFIF\0")) {
                picture.add(withoutThumbnail(part));
            } else if (body.startsWith(IfdFile.EXIF_PREFIX)) {
                upright &= FileParts.isUpright(body);
                profileInPlaceOfExif(file).ifPresent(picture::add);
            } else if (body.startsWith("Photoshop 3.0\0")) {
                iptc.add(part);
            }
            segment = following;
        }
        picture.add(FileParts.part(file, segment.offset(), segment.end()));
        return new FileParts(picture, iptc, upright, ordinary);
    }

    /** For a photo whose colour space is named only in the EXIF that it is about to lose. */
    private static Optional<ByteBuffer> profileInPlaceOfExif(byte[] file) throws IOException {
        List<Segment> header = JpegSegments.header(Bytes.of(file));
        for (Segment segment : header) {
            if (segment.is(Segment.APP2, ICC)) {
                return Optional.empty();
            }
        }
        return StatedAppearance.ofJpeg(header)
                .colourSpace()
                .map(space -> ByteBuffer.wrap(Segment.of(Segment.APP2, ICC + "\1\1", space.profile())));
    }

    private static Segment next(JpegSegments segments) throws IOException {
        return Optional.ofNullable(segments.next()).orElseThrow(EOFException::new);
    }

    private static ByteBuffer withoutThumbnail(ByteBuffer jfif) {
        return jfif.slice(0, JFIF_BYTES).putShort(2, (short) (JFIF_BYTES - 2)).putShort(JFIF_BYTES - 2, (short) 0);
    }
}
