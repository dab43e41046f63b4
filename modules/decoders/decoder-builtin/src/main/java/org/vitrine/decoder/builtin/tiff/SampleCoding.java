package org.vitrine.decoder.builtin.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import javax.imageio.IIOException;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.decoder.builtin.input.UnreadableException;
import org.vitrine.decoder.builtin.samples.Alpha;
import org.vitrine.decoder.builtin.samples.CmykLayout;
import org.vitrine.decoder.builtin.samples.DirectLayout;
import org.vitrine.decoder.builtin.samples.LabLayout;
import org.vitrine.decoder.builtin.samples.PackedBits;
import org.vitrine.decoder.builtin.samples.PaletteLayout;
import org.vitrine.decoder.builtin.samples.PixelLayout;
import org.vitrine.decoder.builtin.samples.PixelSamples;
import org.vitrine.decoder.builtin.samples.SampleType;

/** How the samples of one directory are stored, and what they mean. */
record SampleCoding(
        int compression, int photometric, int bits, int predictor, boolean reversedBits, PixelSamples samples) {
    static final int UNCOMPRESSED = 1;
    static final int LZW = 5;
    static final int OLD_JPEG = 6;
    static final int JPEG = 7;
    static final int DEFLATE = 8;
    static final int PACK_BITS = 32773;
    static final int OLD_DEFLATE = 32946;

    static final int WHITE_IS_ZERO = 0;
    static final int BLACK_IS_ZERO = 1;
    static final int RGB = 2;
    static final int PALETTE = 3;
    static final int CMYK = 5;
    static final int YCBCR = 6;
    static final int CIE_LAB = 8;
    static final int ICC_LAB = 9;

    private static final Set<Integer> STREAMED = Set.of(UNCOMPRESSED, LZW, JPEG, DEFLATE, PACK_BITS, OLD_DEFLATE);
    private static final Set<Integer> FAX = Set.of(2, 3, 4);
    private static final int SIGNED = 2;
    private static final int FLOAT = 3;
    private static final int MAX_SAMPLES = 1024;

    @Messages({
        "# {0} - a number from the TIFF specification",
        "SampleCoding.compression=TIFF compression {0,number,#} is not built in; libvips may read it",
        "# {0} - a number from the TIFF specification",
        "SampleCoding.photometric=TIFF colour model {0,number,#} is not supported",
        "# {0} - bits for each sample",
        "SampleCoding.bits=TIFF with this kind of {0}-bit sample is not supported"
    })
    static SampleCoding of(Ifd ifd) throws IOException {
        int compression = ifd.integer(Tag.COMPRESSION, UNCOMPRESSED);
        int count = ifd.integer(Tag.SAMPLES_PER_PIXEL, 1);
        int usual = FAX.contains(compression) ? WHITE_IS_ZERO : count < 3 ? BLACK_IS_ZERO : RGB;
        int photometric = ifd.integer(Tag.PHOTOMETRIC, usual);
        int bits = ifd.integer(Tag.BITS_PER_SAMPLE, 1);
        if (!STREAMED.contains(compression) && !FAX.contains(compression) && compression != OLD_JPEG) {
            throw new UnreadableException(Bundle.SampleCoding_compression(compression));
        }
        int colours = coloursOf(photometric);
        if (colours == 0) {
            throw new UnreadableException(Bundle.SampleCoding_photometric(photometric));
        }
        if (count < colours || count > MAX_SAMPLES) {
            throw new IIOException("Wrong number of samples");
        }
        SampleType type = typeOf(bits, ifd.integer(Tag.SAMPLE_FORMAT, 1));
        if (photometric == CIE_LAB || photometric == PALETTE) {
            type = typeOf(Math.min(bits, 17), 1);
        }
        int predictor = compression == UNCOMPRESSED || compression == PACK_BITS ? 1 : ifd.integer(Tag.PREDICTOR, 1);
        if (predictor > 1 && bits > 8 && bits % 8 != 0) {
            throw new UnreadableException(Bundle.SampleCoding_bits(bits));
        }
        ByteOrder order = bits % 8 == 0 ? ifd.file().order() : ByteOrder.BIG_ENDIAN;
        return new SampleCoding(
                compression,
                photometric,
                bits,
                predictor,
                ifd.integer(Tag.FILL_ORDER, 1) == 2,
                new PixelSamples(type, order, count, count == colours ? Alpha.NONE : alphaOf(ifd, count, colours)));
    }

    int colours() {
        return coloursOf(photometric);
    }

    /** Whether it is unpacked here, rather than whole by the library. */
    boolean isStreamed() {
        return STREAMED.contains(compression) && (photometric != YCBCR || compression == JPEG);
    }

    /** Whether the pixels are handed over in the file's own grey or RGB. */
    boolean keepsValues() {
        return photometric != CMYK && photometric != CIE_LAB && photometric != ICC_LAB;
    }

    /** Whether the blocks of both have the same channels. */
    boolean isLike(SampleCoding other) {
        return bits == other.bits
                && colours() == other.colours()
                && samples.equals(other.samples)
                && (photometric == PALETTE) == (other.photometric == PALETTE);
    }

    /** What a sample is multiplied by when it is widened to a byte. */
    int widening() {
        return photometric == PALETTE ? 1 : PackedBits.toFullByte(bits);
    }

    PixelLayout layout(Ifd ifd) throws IOException {
        return switch (photometric) {
            case PALETTE -> new PaletteLayout(samples, palette(ifd));
            case CMYK -> new CmykLayout(samples, ifd.bytes(Tag.ICC_PROFILE).orElse(null));
            case CIE_LAB, ICC_LAB -> new LabLayout(samples, photometric == CIE_LAB);
            default -> new DirectLayout(samples, colours());
        };
    }

    private static int[] palette(Ifd ifd) throws IOException {
        byte[] stored = ifd.bytes(Tag.COLOUR_MAP).orElseThrow(() -> new IIOException("No colour map"));
        CharBuffer map = ByteBuffer.wrap(stored).order(ifd.file().order()).asCharBuffer();
        // Some writers store 8-bit colours, against the specification.
        int shift = map.chars().allMatch(value -> value < 256) ? 0 : 8;
        int[] argb = new int[map.length() / 3];
        Arrays.setAll(
                argb,
                i -> 0xff000000
                        | (map.get(i) >> shift) << 16
                        | (map.get(argb.length + i) >> shift) << 8
                        | (map.get(2 * argb.length + i) >> shift));
        return argb;
    }

    private static int coloursOf(int photometric) {
        return switch (photometric) {
            case WHITE_IS_ZERO, BLACK_IS_ZERO, PALETTE -> 1;
            case RGB, YCBCR, CIE_LAB, ICC_LAB -> 3;
            case CMYK -> 4;
            default -> 0;
        };
    }

    private static Alpha alphaOf(Ifd ifd, int count, int colours) throws IOException {
        boolean usuallyAlpha = colours == 3 && count == 4;
        return switch (ifd.integer(Tag.EXTRA_SAMPLES, usuallyAlpha ? 2 : 0)) {
            case 1 -> Alpha.PREMULTIPLIED;
            case 2 -> Alpha.STRAIGHT;
            default -> Alpha.NONE;
        };
    }

    private static SampleType typeOf(int bits, int format) throws UnreadableException {
        SampleType type = switch (format) {
            case FLOAT ->
                Map.of(16, SampleType.FLOAT16, 32, SampleType.FLOAT32, 64, SampleType.FLOAT64)
                        .get(bits);
            case SIGNED ->
                Map.of(8, SampleType.INT8, 16, SampleType.INT16, 32, SampleType.INT32)
                        .get(bits);
            default ->
                bits == 32
                        ? SampleType.UINT32
                        : bits < 1 || bits > 16 ? null : bits > 8 ? SampleType.UINT16 : SampleType.UINT8;
        };
        if (type == null) {
            throw new UnreadableException(Bundle.SampleCoding_bits(bits));
        }
        return type;
    }
}
