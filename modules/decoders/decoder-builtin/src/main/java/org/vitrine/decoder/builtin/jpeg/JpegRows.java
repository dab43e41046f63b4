package org.vitrine.decoder.builtin.jpeg;

import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.spi.ImageReaderSpi;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.Slice;
import org.vitrine.containers.jpeg.JpegSegments;
import org.vitrine.containers.jpeg.Segment;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.OpenReader;
import org.vitrine.decoder.builtin.input.UnreadableException;
import org.vitrine.storage.Cancellation;

/**
 * Decodes a JPEG to rows of grey, RGB or CMYK bytes, holding one at a time. The JDK's reader writes the whole picture
 * once for each scan of a progressive file, and only the last of these is passed on.
 */
@Messages({
    "JpegRows.arithmetic=this Java runtime cannot read arithmetic-coded JPEG; install libvips",
    "# {0} - bits for each sample",
    "JpegRows.precision=JPEG with {0}-bit samples is not supported",
    "JpegRows.lossless=lossless JPEG inside a TIFF is not supported",
    "JpegRows.tooLarge=a JPEG of more than 2.1 gigapixels needs libvips"
})
public final class JpegRows {
    private static final ImageReaderSpi PROVIDER = OpenReader.jdk("jpeg");
    /** Real files have about ten. Each costs a whole decoding. */
    private static final int MAX_SCANS = 100;
    /** The first scan takes at least one bit for each block of 64 pixels. */
    private static final int MAX_PIXELS_PER_BYTE = 8 * 64;

    private static final int ALWAYS_TRIED_PIXELS = 16 << 20;

    private final JpegHeader header;
    private final boolean ycc;
    private final DamageLog damage;
    private final Receiver receiver;
    private int pass;
    private int delivered;

    /** Takes rows from the top down, which it may not keep. */
    @FunctionalInterface
    public interface Receiver {
        void accept(byte[] row) throws IOException;
    }

    private JpegRows(JpegHeader header, boolean ycc, DamageLog damage, Receiver receiver) {
        this.ycc = ycc;
        this.header = header;
        this.damage = damage;
        this.receiver = receiver;
    }

    /**
     * Delivers the rows that can be read, which may be none. Four components arrive inverted, which undoes how JPEG files store ink.
     *
     * @param ycc whether the components are brightness and chroma
     */
    public static void decode(JpegHeader header, boolean ycc, DamageLog damage, Receiver receiver) throws IOException {
        if (header.isLossless()) {
            throw new UnreadableException(Bundle.JpegRows_lossless());
        }
        if (header.precision() != 8) {
            throw new UnreadableException(Bundle.JpegRows_precision(header.precision()));
        }
        if (header.size().area() > Integer.MAX_VALUE - 2) {
            throw new UnreadableException(Bundle.JpegRows_tooLarge());
        }
        new JpegRows(header, ycc, damage, receiver).decode();
    }

    private void decode() throws IOException {
        int scans = countScans();
        if (scans == MAX_SCANS) {
            damage.noteLimit(MAX_SCANS);
        }
        if ((scans > 1 || header.isProgressive()) && isTooShortForItsSize()) {
            damage.noteCutOff();
            return;
        }
        decodePass(scans);
        if (delivered == 0 && pass > 0) {
            // A later scan is broken, so settle for what those before it give.
            damage.noteCorrupt();
            decodePass(Math.max(1, pass - 1));
        }
        if (delivered == 0 && header.isArithmetic()) {
            throw new UnreadableException(Bundle.JpegRows_arithmetic());
        }
    }

    /** A file of several scans is held whole outside the heap, so a few bytes must not claim gigabytes. */
    private boolean isTooShortForItsSize() {
        long area = header.size().area();
        return area > ALWAYS_TRIED_PIXELS
                && !header.isArithmetic()
                && area / MAX_PIXELS_PER_BYTE > header.scans().size();
    }

    private void decodePass(int wanted) throws IOException {
        pass = 0;
        int[] bands = IntStream.range(0, header.components()).toArray();
        try (OpenReader reader = OpenReader.open(PROVIDER, header.withoutMetadata(ycc))) {
            reader.imageIo().addIIOReadWarningListener((source, warning) -> noteWarning(warning));
            ImageReadParam param = reader.imageIo().getDefaultReadParam();
            // Naming the bands turns off the reader's colour management.
            param.setSourceBands(bands);
            param.setSourceProgressivePasses(0, wanted);
            param.setDestination(ForwardingRaster.image(header.size(), bands, (y, row) -> accept(wanted, y, row)));
            reader.imageIo().read(0, param);
        } catch (ForwardingRaster.Refusal e) {
            throw e.reason;
        } catch (IIOException | IllegalArgumentException e) {
            damage.note(e);
        }
    }

    private void accept(int wanted, int y, byte[] row) throws IOException {
        if (y == 0) {
            pass++;
        }
        if (pass == wanted) {
            delivered++;
            receiver.accept(row);
        } else {
            Cancellation.check();
        }
    }

    private void noteWarning(String warning) {
        if (warning.contains("Truncated")) {
            damage.noteCutOff();
        } else if (warning.startsWith("Corrupt") && !warning.contains("extraneous")) {
            damage.noteCorrupt();
        }
    }

    private int countScans() throws IOException {
        JpegSegments segments = new JpegSegments(header.scans());
        int scans = 0;
        for (Segment segment; scans < MAX_SCANS && (segment = segments.next()) != null; ) {
            if (segment.marker() == Segment.END_OF_IMAGE
                    || segment.start() >= segment.file().size()) {
                break;
            }
            if (segment.marker() == Segment.START_OF_SCAN) {
                scans++;
                if (!header.isProgressive()
                        && Slice.copy(segment.file(), segment.start(), 1).get() == header.components()) {
                    break;
                }
            }
        }
        return Math.max(1, scans);
    }
}
