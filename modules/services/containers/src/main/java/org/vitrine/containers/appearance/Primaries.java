package org.vitrine.containers.appearance;

import java.util.stream.IntStream;

/** The red, green and blue of a colour space. */
enum Primaries {
    SRGB(0.43607, 0.22249, 0.01392, 0.38515, 0.71687, 0.09708, 0.14307, 0.06061, 0.71410),
    DISPLAY_P3(0.51512, 0.24120, -0.00105, 0.29198, 0.69225, 0.04189, 0.15710, 0.06657, 0.78407),
    BT_2020(0.67348, 0.27904, -0.00194, 0.16566, 0.67534, 0.02998, 0.12505, 0.04561, 0.79684),
    ADOBE_RGB(0.60974, 0.31111, 0.01947, 0.20528, 0.62567, 0.06087, 0.14919, 0.06322, 0.74457);

    private static final double[] XYZ_TO_SRGB = {
        3.13386, -1.61687, -0.49061, -0.97877, 1.91614, 0.03345, 0.07195, -0.22899, 1.40524
    };

    @SuppressWarnings("ImmutableEnumChecker") // It is never changed or handed out.
    private final double[] xyz;

    Primaries(double... xyz) {
        this.xyz = xyz;
    }

    /** By ITU-T H.273. Those of standard television are close enough to sRGB. */
    static Primaries ofCode(int code) {
        return switch (code) {
            case 9 -> BT_2020;
            case 11, 12 -> DISPLAY_P3;
            default -> SRGB;
        };
    }

    /** X, Y or Z of red, green or blue, under the D50 white of ICC profiles. */
    double xyz(int primary, int axis) {
        return xyz[3 * primary + axis];
    }

    /** How much a primary adds to a channel of linear sRGB. */
    double inSrgb(int primary, int channel) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> XYZ_TO_SRGB[3 * channel + axis] * xyz(primary, axis))
                .sum();
    }
}
