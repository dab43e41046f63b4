package org.vitrine.decoder.imagej;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.PackBitsStream;
import org.vitrine.image.api.Size;

/** The DICOM compressions that are read. Each unpacks a frame to interleaved, big-endian samples. */
enum FrameCodec {
    JPEG,
    RUN_LENGTH;

    private static final String JPEG_FAMILY = "1.2.840.10008.1.2.4.";
    private static final short START_OF_JPEG = (short) 0xffd8;
    private static final int RUN_LENGTH_HEADER = 64;
    /** PackBits gives at most 64 bytes for one, and a frame that is cut off is still shown. */
    private static final int MAX_EXPANSION = 1024;

    @Messages({
        "# {0} - name or number of the transfer syntax",
        "FrameCodec.unsupported=DICOM compressed as {0} is not supported: decompress it with gdcmconv --raw",
        "FrameCodec.damaged=a compressed DICOM frame is damaged, or does not match its header"
    })
    static FrameCodec of(String syntax) throws IOException {
        return switch (syntax) {
            case JPEG_FAMILY + "50" -> JPEG;
            case "1.2.840.10008.1.2.5" -> RUN_LENGTH;
            default -> throw new IOException(Bundle.FrameCodec_unsupported(nameOf(syntax)));
        };
    }

    private static String nameOf(String syntax) {
        return switch (syntax.replace(JPEG_FAMILY, "")) {
            case "51" -> "12-bit JPEG";
            case "57", "70" -> "lossless JPEG";
            case "80", "81" -> "JPEG-LS";
            case "90", "91", "201", "202", "203" -> "JPEG 2000";
            case "110", "111", "112" -> "JPEG XL";
            default -> syntax;
        };
    }

    /** A JPEG frame may be split over several fragments. */
    boolean startsFrame(ByteBuffer fragment) {
        return this == RUN_LENGTH || fragment.getShort(0) == START_OF_JPEG;
    }

    byte[] unpack(byte[] frame, SliceLayout layout) throws IOException {
        return this == JPEG ? unpackJpeg(frame, layout) : unpackRuns(frame, layout);
    }

    /** Takes the samples unconverted, because the DICOM header rather than the JPEG says what colours they are. */
    private static byte[] unpackJpeg(byte[] frame, SliceLayout layout) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(frame))) {
            reader.setInput(stream, true, true);
            Size size = layout.size();
            if (size.equals(new Size(reader.getWidth(0), reader.getHeight(0)))
                    && reader.readRaster(0, null).getDataElements(0, 0, size.width(), size.height(), null)
                            instanceof byte[] samples
                    && samples.length == layout.sliceBytes()) {
                return samples;
            }
            throw new IOException(Bundle.FrameCodec_damaged());
        } catch (IIOException | EOFException | IllegalArgumentException e) {
            throw new IOException(Bundle.FrameCodec_damaged(), e);
        } finally {
            reader.dispose();
        }
    }

    /** Each byte of a pixel has a PackBits segment of its own, the most significant first. */
    private static byte[] unpackRuns(byte[] frame, SliceLayout layout) throws IOException {
        ByteBuffer data = ByteBuffer.wrap(frame).order(ByteOrder.LITTLE_ENDIAN);
        int segments = layout.colours().samples() * layout.type().bytes;
        if (frame.length < Math.max(RUN_LENGTH_HEADER, layout.sliceBytes() / MAX_EXPANSION)
                || data.getInt(0) != segments
                || 4 * segments >= RUN_LENGTH_HEADER) {
            throw new IOException(Bundle.FrameCodec_damaged());
        }
        byte[] samples = new byte[(int) layout.sliceBytes()];
        byte[] plane = new byte[samples.length / segments];
        for (int segment = 0; segment < segments; segment++) {
            int from = (int) Math.min(frame.length, Integer.toUnsignedLong(data.getInt(4 + 4 * segment)));
            int count = new PackBitsStream(new ByteArrayInputStream(frame, from, frame.length - from))
                    .readNBytes(plane, 0, plane.length);
            for (int i = 0; i < count; i++) {
                samples[i * segments + segment] = plane[i];
            }
        }
        return samples;
    }
}
