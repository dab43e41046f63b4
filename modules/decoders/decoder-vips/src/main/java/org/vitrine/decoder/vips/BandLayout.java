package org.vitrine.decoder.vips;

import java.nio.charset.StandardCharsets;

/**
 * How a native image interleaves its samples.
 *
 * @param count the samples in a pixel. Any beyond the colours and one alpha are dropped.
 */
record BandLayout(int count, Sample sample, Model model) {

    enum Model {
        GREY,
        RGB,
        CMYK,
        /** Lab, or XYZ as in LogLuv TIFFs. */
        CIE
    }

    enum Sample {
        BYTE(1, 0),
        SIGNED_BYTE(1, 0x80),
        SHORT(2, 0),
        SIGNED_SHORT(2, 0x8000),
        FLOAT(4, 0),
        /** 32-bit integers, doubles and complex numbers, which ImageJ holds as floats. */
        WIDE(8, 0);

        final int bytes;

        /** What is added to make a sample unsigned. */
        final int bias;

        Sample(int bytes, int bias) {
            this.bytes = bytes;
            this.bias = bias;
        }
    }

    /** From the numbers of libvips' VipsBandFormat and VipsInterpretation. */
    static BandLayout of(int count, int format, int interpretation) {
        Sample sample = switch (format) {
            case 0 -> Sample.BYTE;
            case 1 -> Sample.SIGNED_BYTE;
            case 2 -> Sample.SHORT;
            case 3 -> Sample.SIGNED_SHORT;
            case 6 -> Sample.FLOAT;
            default -> Sample.WIDE;
        };
        Model model = switch (interpretation) {
            case 1, 26 -> Model.GREY;
            case 12, 13, 16, 21 -> Model.CIE;
            case 15 -> Model.CMYK;
            default -> Model.RGB;
        };
        return new BandLayout(count, sample, count < 3 ? Model.GREY : model);
    }

    /** Whether the colours are handed over as they are stored, rather than converted to sRGB. */
    boolean isStoredColour() {
        return model == Model.GREY || model == Model.RGB;
    }

    int colours() {
        return model == Model.GREY ? 1 : 3;
    }

    boolean hasAlpha() {
        return count == colours() + 1;
    }

    int pixelBytes() {
        return count * sample.bytes;
    }

    /** Whether an ICC profile describes these colours. Some programs leave a colour profile on a grey copy. */
    boolean isDescribedBy(byte[] profile) {
        String space = profile.length < 128 ? "" : new String(profile, 16, 4, StandardCharsets.US_ASCII);
        return isStoredColour() && space.equals(model == Model.GREY ? "GRAY" : "RGB ");
    }
}
