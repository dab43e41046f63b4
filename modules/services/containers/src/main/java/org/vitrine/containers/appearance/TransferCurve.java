package org.vitrine.containers.appearance;

/** From a sample to the light that an ordinary screen should give, both from 0 to 1. */
enum TransferCurve {
    SRGB,
    GAMMA_2_2,
    LINEAR,
    PQ,
    HLG;

    /** ITU-R BT.2408 puts a sheet of paper here. */
    private static final double WHITE_NITS = 203;

    /** HDR light is kept up to this share of white. All that is brighter is pressed into the rest. */
    private static final double KNEE = 0.75;

    /** By ITU-T H.273. The curves of ordinary video count as sRGB, as in browsers. */
    static TransferCurve ofCode(int code) {
        return switch (code) {
            case 4 -> GAMMA_2_2;
            case 8 -> LINEAR;
            case 16 -> PQ;
            case 18 -> HLG;
            default -> SRGB;
        };
    }

    static double toSrgbSample(double light) {
        return light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
    }

    double light(double sample) {
        return switch (this) {
            case SRGB -> sample <= 0.04045 ? sample / 12.92 : Math.pow((sample + 0.055) / 1.055, 2.4);
            case GAMMA_2_2 -> Math.pow(sample, 2.2);
            case LINEAR -> sample;
            case PQ -> toneMapped(pqNits(sample));
            case HLG -> toneMapped(hlgNits(sample));
        };
    }

    private static double toneMapped(double nits) {
        double light = nits / WHITE_NITS;
        double excess = (light - KNEE) / (1 - KNEE);
        return excess <= 0 ? light : KNEE + (1 - KNEE) * excess / (1 + excess);
    }

    /** SMPTE ST 2084. */
    private static double pqNits(double sample) {
        double power = Math.pow(sample, 1 / 78.84375);
        return 10_000 * Math.pow(Math.max(0, power - 0.8359375) / (18.8515625 - 18.6875 * power), 1 / 0.1593017578125);
    }

    /** ITU-R BT.2100 on a screen of 1,000 nits, with its system gamma applied to each channel. */
    private static double hlgNits(double sample) {
        double scene =
                sample <= 0.5 ? sample * sample / 3 : (Math.exp((sample - 0.55991073) / 0.17883277) + 0.28466892) / 12;
        return 1000 * Math.pow(scene, 1.2);
    }
}
