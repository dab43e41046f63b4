package org.vitrine.image.provider;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;

/** Turns samples into what the screen shows. */
final class Srgb {
    private static final ColorModel OPAQUE = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);
    private static final int RUN = 16 * 1024;

    private final Pixels pixels;
    private final SampleLayout layout;
    private final Range range;
    private final @Nullable ColourProfile profile;
    private final float[] samples;
    private final byte[] rgb;
    private final short[] deepRgb;

    private Srgb(Pixels pixels, Range range, @Nullable ColourProfile profile, int run) {
        this.pixels = pixels;
        this.layout = SampleLayout.of(pixels);
        this.range = range;
        this.profile = profile;
        samples = new float[run];
        rgb = new byte[3 * run];
        deepRgb = new short[profile != null && pixels.bitDepth() > 8 ? 3 * run : 0];
    }

    /** Packed sRGB: the very same block, where it is that already. */
    static Pixels convert(Pixels pixels, Range range, Optional<ColourProfile> profile) {
        if (pixels.isPacked() && profile.isEmpty() && range.equals(new Range(0, 0xff))) {
            return pixels;
        }
        int[] argb = new int[pixels.width() * pixels.height()];
        int run = Math.min(RUN, argb.length);
        Srgb converter = new Srgb(pixels, range, profile.orElse(null), run);
        for (int offset = 0; offset < argb.length; offset += run) {
            // The last run overlaps the one before it, so all have one length.
            converter.convertRun(Math.min(offset, argb.length - run), argb);
        }
        return Pixels.ofArgb(pixels.width(), pixels.height(), argb, pixels.hasAlpha());
    }

    /** An image over the array of packed pixels. */
    static BufferedImage imageOf(Pixels packed) {
        int[] argb = (int[]) SampleLayout.array(packed, 0);
        ColorModel model = packed.hasAlpha() ? ColorModel.getRGBdefault() : OPAQUE;
        SampleModel sampling = model.createCompatibleSampleModel(packed.width(), packed.height());
        WritableRaster raster = Raster.createWritableRaster(sampling, new DataBufferInt(argb, argb.length), null);
        return new BufferedImage(model, raster, false, null);
    }

    /** The reverse of {@link #imageOf}. */
    static Pixels pixelsOf(BufferedImage image) {
        int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        return Pixels.ofArgb(
                image.getWidth(), image.getHeight(), argb, image.getColorModel().hasAlpha());
    }

    private void convertRun(int offset, int[] argb) {
        for (int channel = 0; channel < 3; channel++) {
            if (channel < layout.colours()) {
                layout.read(pixels, channel, offset, samples);
                stretch(range, deepRgb.length > 0 ? ColourProfile.MAX_SAMPLE : 0xff);
            }
            interleave(channel);
        }
        if (profile != null && deepRgb.length > 0) {
            profile.convert(deepRgb, rgb);
        } else if (profile != null) {
            profile.convert(rgb);
        }
        if (layout.alpha()) {
            layout.read(pixels, layout.colours(), offset, samples);
            stretch(new Range(0, layout.fullScale()), 0xff);
        } else {
            Arrays.fill(samples, 0xff);
        }
        for (int x = 0; x < samples.length; x++) {
            argb[offset + x] = ((int) samples[x] << 24)
                    | ((rgb[3 * x] & 0xff) << 16)
                    | ((rgb[3 * x + 1] & 0xff) << 8)
                    | (rgb[3 * x + 2] & 0xff);
        }
    }

    /** Leaves each sample half a step high, so that a cast rounds it. */
    private void stretch(Range from, int top) {
        double scale = top / (from.max() - from.min());
        double min = from.min();
        for (int x = 0; x < samples.length; x++) {
            float level = (float) ((samples[x] - min) * scale) + 0.5f;
            samples[x] = level > top ? top : level > 0 ? level : 0;
        }
    }

    private void interleave(int channel) {
        if (deepRgb.length > 0) {
            for (int x = 0; x < samples.length; x++) {
                deepRgb[3 * x + channel] = (short) (int) samples[x];
            }
        } else {
            for (int x = 0; x < samples.length; x++) {
                rgb[3 * x + channel] = (byte) (int) samples[x];
            }
        }
    }
}
