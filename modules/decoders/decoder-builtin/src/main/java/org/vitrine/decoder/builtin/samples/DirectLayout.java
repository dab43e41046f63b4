package org.vitrine.decoder.builtin.samples;

import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vitrine.image.api.Pixels;

/**
 * Grey or RGB samples, which keep their values.
 *
 * @param colours 1 or 3
 */
public record DirectLayout(PixelSamples samples, int colours) implements PixelLayout {

    public static final DirectLayout RGB = new DirectLayout(PixelSamples.ofBytes(3, Alpha.NONE), 3);

    @Override
    public int bytesPerPixel() {
        return samples.bytesPerPixel();
    }

    @Override
    public Pixels convert(byte[] data, int width, int height) {
        boolean hasAlpha = samples.alpha().isPresent();
        if (colours == 3 && samples.type() == SampleType.UINT8) {
            return Pixels.ofArgb(width, height, pack(data, width * height), hasAlpha);
        }
        if (samples.count() == 1 && samples.type() == SampleType.UINT8) {
            return Pixels.ofChannels(
                    List.of(new ByteProcessor(width, height, Arrays.copyOf(data, width * height))), false);
        }
        List<ImageProcessor> channels = new ArrayList<>();
        for (int i = 0; i < colours + (hasAlpha ? 1 : 0); i++) {
            channels.add(samples.type().channel(samples.wrap(data), i, samples.count(), width, height));
        }
        if (samples.alpha() == Alpha.PREMULTIPLIED) {
            channels.subList(0, colours).forEach(channel -> divide(channel, channels.get(colours)));
        }
        return Pixels.ofChannels(channels, hasAlpha);
    }

    private int[] pack(byte[] data, int count) {
        int[] argb = new int[count];
        int step = samples.count();
        boolean hasAlpha = samples.alpha().isPresent();
        for (int i = 0, at = 0; i < count; i++, at += step) {
            int alpha = hasAlpha ? data[at + 3] : 0xff;
            argb[i] = alpha << 24 | (data[at] & 0xff) << 16 | (data[at + 1] & 0xff) << 8 | (data[at + 2] & 0xff);
        }
        if (samples.alpha() == Alpha.PREMULTIPLIED) {
            Arrays.setAll(argb, i -> divide(argb[i]));
        }
        return argb;
    }

    private static int divide(int argb) {
        int alpha = argb >>> 24;
        int result = alpha << 24;
        for (int shift = 0; shift < 24 && alpha > 0; shift += 8) {
            result |= Math.min(255, (((argb >> shift) & 0xff) * 255 + alpha / 2) / alpha) << shift;
        }
        return result;
    }

    private void divide(ImageProcessor colour, ImageProcessor alpha) {
        float max = samples.type().max();
        boolean whole = !(colour instanceof FloatProcessor);
        for (int i = 0; i < colour.getPixelCount(); i++) {
            if (alpha.getf(i) > 0) {
                float value = colour.getf(i) * max / alpha.getf(i);
                colour.setf(i, whole ? Math.min(max, (float) Math.rint(value)) : value);
            }
        }
    }
}
