package org.vitrine.containers.appearance;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** A colour space that a file names by numbers, where others embed a profile. HDR comes out tone-mapped. */
public final class NamedColourSpace {

    public static final NamedColourSpace ADOBE_RGB = new NamedColourSpace(Primaries.ADOBE_RGB, TransferCurve.GAMMA_2_2);
    public static final NamedColourSpace LINEAR_SRGB = new NamedColourSpace(Primaries.SRGB, TransferCurve.LINEAR);

    private static final int LIGHT_STEPS = 1 << 14;
    private static final int MATRIX_BITS = 12;

    private final Primaries primaries;
    private final TransferCurve curve;

    private NamedColourSpace(Primaries primaries, TransferCurve curve) {
        this.primaries = primaries;
        this.curve = curve;
    }

    /** By the code points of ITU-T H.273. Empty for sRGB, and for what is unknown. */
    public static Optional<NamedColourSpace> ofCodes(int primaries, int transfer) {
        return Optional.of(new NamedColourSpace(Primaries.ofCode(primaries), TransferCurve.ofCode(transfer)))
                .filter(space -> space.primaries != Primaries.SRGB || space.curve != TransferCurve.SRGB);
    }

    /** An ICC profile, so that such a picture takes the same way to the screen as any other. */
    public byte[] profile() {
        return MatrixProfile.of(primaries, curve);
    }

    /** Converts packed 8-bit pixels to sRGB in place, quickly enough for the frames of a video. */
    public Consumer<int[]> quickConverter() {
        int[] light = new int[256];
        Arrays.setAll(light, sample -> (int) Math.round(curve.light(sample / 255.0) * LIGHT_STEPS));
        int[] samples = new int[LIGHT_STEPS + 1];
        Arrays.setAll(samples, step -> (int) Math.round(255 * TransferCurve.toSrgbSample((double) step / LIGHT_STEPS)));
        int[] matrix = new int[9];
        Arrays.setAll(matrix, at -> (int) Math.round(primaries.inSrgb(at % 3, at / 3) * (1 << MATRIX_BITS)));
        return rgb -> {
            for (int i = 0; i < rgb.length; i++) {
                int red = light[(rgb[i] >> 16) & 0xff];
                int green = light[(rgb[i] >> 8) & 0xff];
                int blue = light[rgb[i] & 0xff];
                rgb[i] = samples[step(matrix[0] * red + matrix[1] * green + matrix[2] * blue)] << 16
                        | samples[step(matrix[3] * red + matrix[4] * green + matrix[5] * blue)] << 8
                        | samples[step(matrix[6] * red + matrix[7] * green + matrix[8] * blue)];
            }
        };
    }

    private static int step(int mixed) {
        return Math.max(0, Math.min(LIGHT_STEPS, mixed >> MATRIX_BITS));
    }
}
