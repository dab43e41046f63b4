package org.vitrine.decoder.builtin.jpeg;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.imageio.IIOException;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.Slice;
import org.vitrine.containers.jpeg.JpegSegments;
import org.vitrine.containers.jpeg.Segment;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.decoder.builtin.ifd.ExifBlock;
import org.vitrine.decoder.builtin.input.Signature;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/** The segments of a JPEG before its first scan. */
public final class JpegHeader {
    public static final Signature SIGNATURE = Signature.of("\u00ff\u00d8\u00ff");

    private static final int MAX_TABLES = 1 << 20;
    private static final int ADOBE_LENGTH = 12;
    private static final String ICC = "ICC_PROFILE\0";

    private final List<Segment> segments;
    private final Slice scans;
    private final ByteArrayOutputStream essentials = new ByteArrayOutputStream();
    private final SortedMap<Integer, byte[]> profileParts = new TreeMap<>();
    private ExifBlock exif = ExifBlock.NONE;
    private boolean jfif;
    private int adobeTransform = -1;

    private int frameMarker;
    private ByteBuffer frame = ByteBuffer.allocate(0);

    private JpegHeader(Bytes bytes) throws IOException {
        if (!SIGNATURE.isIn(Slice.copy(bytes, 0, SIGNATURE.end()).array())) {
            throw new IIOException("No JPEG signature");
        }
        segments = JpegSegments.header(bytes);
        Segment last = segments.isEmpty() ? null : segments.get(segments.size() - 1);
        if (last == null || last.marker() != Segment.START_OF_SCAN) {
            throw new EOFException();
        }
        scans = Slice.from(bytes, last.offset());
    }

    public static JpegHeader read(Bytes bytes) throws IOException {
        JpegHeader header = new JpegHeader(bytes);
        for (Segment segment : header.segments) {
            header.take(segment);
        }
        if (header.frame.capacity() < 6
                || header.size().area() == 0
                || header.components() == 0
                || header.components() > 4
                || header.frame.capacity() < 6 + 3 * header.components()) {
            throw new IIOException("No JPEG frame");
        }
        return header;
    }

    public Size size() {
        return new Size(frame.getChar(3), frame.getChar(1));
    }

    public int components() {
        return frame.get(5) & 0xff;
    }

    public int precision() {
        return frame.get(0);
    }

    /** Whether it is coded without the cosine transform, as sensor data is. */
    public boolean isLossless() {
        return (frameMarker & 3) == 3;
    }

    boolean isProgressive() {
        return (frameMarker & 3) == 2;
    }

    boolean isArithmetic() {
        return (frameMarker & 8) != 0;
    }

    public ExifBlock exif() {
        return exif;
    }

    byte @Nullable [] profile() {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        int skipped = ICC.length() + 2;
        profileParts.values().forEach(part -> whole.write(part, skipped, part.length - skipped));
        return whole.size() == 0 ? null : whole.toByteArray();
    }

    List<Segment> segments() {
        return segments;
    }

    /** From the first scan's marker on. */
    Slice scans() {
        return scans;
    }

    /** Whether the file says, or implies, that it holds brightness and chroma rather than RGB or CMYK. */
    boolean isYcc() {
        if (components() != 3) {
            return adobeTransform == 2;
        }
        boolean namedRgb = frame.get(6) == 'R' && frame.get(9) == 'G' && frame.get(12) == 'B';
        return jfif || (adobeTransform < 0 ? !namedRgb : adobeTransform != 0);
    }

    /** Whether the second component has fewer samples than the first, as only chroma does. */
    public boolean isSubsampled() {
        return components() > 1 && frame.get(7) != frame.get(10);
    }

    /**
     * The file without its metadata, so that the JDK's reader neither applies a profile nor trips over one. An Adobe
     * segment tells it how the colours are coded.
     */
    Bytes withoutMetadata(boolean ycc) {
        int transform = !ycc ? 0 : components() == 4 ? 2 : 1;
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        start.writeBytes(new byte[] {(byte) 0xff, (byte) Segment.START_OF_IMAGE});
        start.writeBytes(Segment.of(
                Segment.APP14, "", new byte[] {'A', 'd', 'o', 'b', 'e', 0, 100, 0, 0, 0, 0, (byte) transform}));
        start.writeBytes(essentials.toByteArray());
        return scans().after(start.toByteArray());
    }

    private void take(Segment segment) throws IOException {
        int marker = segment.marker();
        if (segment.is(Segment.APP1, IfdFile.EXIF_PREFIX) && exif.equals(ExifBlock.NONE)) {
            exif = new ExifBlock(segment.read().array());
        } else if (segment.is(Segment.APP2, ICC) && segment.length() > ICC.length() + 2) {
            byte[] part = segment.read().array();
            profileParts.putIfAbsent(part[ICC.length()] & 0xff, part);
        } else if (segment.is(Segment.APP0, "JFIF\0")) {
            jfif = true;
        } else if (segment.is(Segment.APP14, "Adobe") && segment.length() >= ADOBE_LENGTH) {
            adobeTransform = segment.read().get(ADOBE_LENGTH - 1) & 0xff;
        } else if (marker < Segment.START_OF_IMAGE || (marker > Segment.START_OF_SCAN && marker < Segment.APP0)) {
            if (essentials.size() > MAX_TABLES) {
                throw new IIOException("Endless JPEG tables");
            }
            byte[] body = segment.read().array();
            essentials.writeBytes(Segment.of(marker, "", body));
            if (segment.isFrame()) {
                frameMarker = marker;
                frame = ByteBuffer.wrap(body);
            }
        }
    }
}
