package org.vitrine.decoder.builtin.jpeg;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.imageio.IIOException;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.Slice;
import org.vitrine.decoder.builtin.ifd.ExifBlock;
import org.vitrine.decoder.builtin.input.BytesInput;
import org.vitrine.decoder.builtin.input.Signature;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/** The segments of a JPEG before its first scan. */
public final class JpegHeader {
    public static final Signature SIGNATURE = Signature.of("\u00ff\u00d8\u00ff");

    static final int START_OF_SCAN = 0xda;
    static final int END_OF_IMAGE = 0xd9;
    private static final int START_OF_IMAGE = 0xd8;
    private static final int APP0 = 0xe0;
    private static final int APP1 = 0xe1;
    private static final int APP2 = 0xe2;
    private static final int APP14 = 0xee;
    private static final int MAX_TABLES = 1 << 20;
    private static final Signature JFIF = Signature.of("JFIF\0");
    private static final Signature ADOBE = Signature.of("Adobe");
    private static final int ADOBE_LENGTH = 12;
    private static final Signature ICC = Signature.of("ICC_PROFILE\0");
    private static final Signature MPF = Signature.of("MPF\0");

    private final Bytes bytes;
    private final ByteArrayOutputStream essentials = new ByteArrayOutputStream();
    private final SortedMap<Integer, byte[]> profileParts = new TreeMap<>();
    private ExifBlock exif = ExifBlock.NONE;
    private boolean jfif;
    private int adobeTransform = -1;
    private long mpfStart;
    private long scanStart;
    private int frameMarker;
    private ByteBuffer frame = ByteBuffer.allocate(0);

    private JpegHeader(Bytes bytes) {
        this.bytes = bytes;
    }

    public static JpegHeader read(Bytes bytes) throws IOException {
        JpegHeader header = new JpegHeader(bytes);
        header.readSegments(new BytesInput(bytes));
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

    int precision() {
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
        int skipped = ICC.end() + 2;
        profileParts.values().forEach(part -> whole.write(part, skipped, part.length - skipped));
        return whole.size() == 0 ? null : whole.toByteArray();
    }

    /** The index of a multi-picture file, and all that follows it. */
    Optional<Bytes> multiPicture() {
        return mpfStart == 0 ? Optional.empty() : Optional.of(Slice.from(bytes, mpfStart));
    }

    /** From the first scan's marker on. */
    Slice scans() {
        return Slice.from(bytes, scanStart);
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
        start.writeBytes(new byte[] {(byte) 0xff, (byte) START_OF_IMAGE});
        start.writeBytes(segment(APP14, new byte[] {'A', 'd', 'o', 'b', 'e', 0, 100, 0, 0, 0, 0, (byte) transform}));
        start.writeBytes(essentials.toByteArray());
        return scans().after(start.toByteArray());
    }

    /** Skips to the next marker that is not part of coded data, and returns it, or -1 at the end. */
    static int nextMarker(BytesInput input) throws IOException {
        for (int previous = 0, value; (value = input.read()) >= 0; previous = value) {
            boolean restart = value >= 0xd0 && value <= 0xd7;
            if (previous == 0xff && value >= 0xc0 && value != 0xff && !restart) {
                return value;
            }
        }
        return -1;
    }

    private void readSegments(BytesInput input) throws IOException {
        if (!SIGNATURE.isIn(input.readBytes(3))) {
            throw new IIOException("No JPEG signature");
        }

        input.seek(2);
        for (int marker; (marker = nextMarker(input)) != START_OF_SCAN; ) {
            if (marker < 0) {
                throw new EOFException();
            }
            if (marker != START_OF_IMAGE && marker != END_OF_IMAGE) {
                byte[] body = input.readBytes(Math.max(0, input.readUnsignedShort() - 2));
                take(marker, body, input.getStreamPosition() - body.length);
            }
        }
        scanStart = input.getStreamPosition() - 2;
    }

    private void take(int marker, byte[] body, long position) throws IIOException {
        if (marker == APP1 && ExifBlock.PREFIX.isIn(body) && exif.equals(ExifBlock.NONE)) {
            exif = new ExifBlock(body);
        } else if (marker == APP2 && ICC.isIn(body) && body.length > ICC.end() + 2) {
            profileParts.putIfAbsent(body[ICC.end()] & 0xff, body);
        } else if (marker == APP2 && MPF.isIn(body)) {
            mpfStart = position + MPF.end();
        } else if (marker == APP0 && JFIF.isIn(body)) {
            jfif = true;
        } else if (marker == APP14 && ADOBE.isIn(body) && body.length >= ADOBE_LENGTH) {
            adobeTransform = body[ADOBE_LENGTH - 1] & 0xff;
        } else if (marker < APP0) {
            if (essentials.size() > MAX_TABLES) {
                throw new IIOException("Endless JPEG tables");
            }
            essentials.writeBytes(segment(marker, body));
            boolean startsFrame = marker <= 0xcf && (marker == 0xc0 || marker % 4 != 0);
            if (startsFrame) {
                frameMarker = marker;
                frame = ByteBuffer.wrap(body);
            }
        }
    }

    private static byte[] segment(int marker, byte[] body) {
        return ByteBuffer.allocate(4 + body.length)
                .put((byte) 0xff)
                .put((byte) marker)
                .putChar((char) (body.length + 2))
                .put(body)
                .array();
    }
}
