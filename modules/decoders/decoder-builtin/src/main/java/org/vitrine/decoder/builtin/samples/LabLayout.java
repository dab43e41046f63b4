package org.vitrine.decoder.builtin.samples;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.vitrine.image.api.Pixels;

/**
 * CIE L*a*b* under D50, converted to sRGB.
 *
 * @param samples unsigned, of 8 or 16 bits
 * @param signed whether a* and b* are in two's complement, rather than centred on half the range
 */
public record LabLayout(PixelSamples samples, boolean signed) implements PixelLayout {
    private static final int STEPS = 4095;
    private static final int[] ENCODED = IntStream.rangeClosed(0, STEPS)
            .map(step -> (int) Math.round(255 * srgbCurve((double) step / STEPS)))
            .toArray();

    @Override
    public int bytesPerPixel() {
        return samples.bytesPerPixel();
    }

    @Override
    public Pixels convert(byte[] data, int width, int height) {
        ByteBuffer buffer = samples.wrap(data);
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            double lightness = (samples.eightBits(buffer, i, 0) / 2.55 + 16) / 116;
            double x = 0.96422 * linear(lightness + axis(buffer, i, 1) / 500);
            double y = linear(lightness);
            double z = 0.82521 * linear(lightness - axis(buffer, i, 2) / 200);
            argb[i] = samples.alphaBits(buffer, i, 3)
                    | encode(3.1338561 * x - 1.6168667 * y - 0.4906146 * z) << 16
                    | encode(-0.9787684 * x + 1.9161415 * y + 0.0334540 * z) << 8
                    | encode(0.0719453 * x - 0.2289914 * y + 1.4052427 * z);
        }
        return Pixels.ofArgb(width, height, argb, samples.alpha().isPresent());
    }

    private double axis(ByteBuffer buffer, int pixel, int sample) {
        SampleType type = samples.type();
        double value =
                type.valueAt(buffer, (pixel * samples.count() + sample) * type.bytes()) * 256.0 / (type.max() + 1);
        if (signed) {
            return value < 128 ? value : value - 256;
        }
        return value - 128;
    }

    private static double linear(double value) {
        return value > 6.0 / 29 ? value * value * value : (value - 4.0 / 29) * 108 / 841;
    }

    private static int encode(double linear) {
        return ENCODED[(int) Math.round(Math.max(0, Math.min(1, linear)) * STEPS)];
    }

    private static double srgbCurve(double linear) {
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }
}
