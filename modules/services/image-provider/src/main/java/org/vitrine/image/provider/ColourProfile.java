package org.vitrine.image.provider;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferUShort;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts from one ICC profile to sRGB, a row at a time, through the JDK's Little CMS. */
final class ColourProfile {
    static final int MAX_SAMPLE = 0xffff;

    private static final Logger LOG = Logger.getLogger(ColourProfile.class.getName());
    private static final int MAX_KNOWN = 16;
    private static final int PROBE_STEPS = 6;
    // The sRGB profiles of different makers differ by this much, of 255.
    private static final int SRGB_TOLERANCE = 2;
    private static final Map<ByteBuffer, Optional<ColourProfile>> KNOWN = new ConcurrentHashMap<>();

    private final ColorConvertOp conversion;
    /** For a grey profile, the sRGB level of each 16-bit sample. */
    private final byte @Nullable [] greys;

    private ColourProfile(ICC_Profile profile) {
        conversion = new ColorConvertOp(new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
        greys = profile.getColorSpaceType() == ColorSpace.TYPE_GRAY ? convertGreys() : null;
    }

    /** Empty if there is nothing to do: the profile is sRGB, broken, or for neither RGB nor grey. */
    static Optional<ColourProfile> of(byte[] data) {
        if (KNOWN.size() > MAX_KNOWN) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(ByteBuffer.wrap(data), key -> parse(data));
    }

    private static Optional<ColourProfile> parse(byte[] data) {
        try {
            ICC_Profile profile = ICC_Profile.getInstance(data);
            int space = profile.getColorSpaceType();
            if (space != ColorSpace.TYPE_RGB && space != ColorSpace.TYPE_GRAY) {
                return Optional.empty();
            }
            ColourProfile parsed = new ColourProfile(profile);
            return parsed.isSrgb() ? Optional.empty() : Optional.of(parsed);
        } catch (RuntimeException e) {
            LOG.log(Level.FINE, "A broken profile is ignored", e);
            return Optional.empty();
        }
    }

    /** Converts interleaved 8-bit red, green and blue in place. */
    void convert(byte[] rgb) {
        if (greys != null) {
            for (int i = 0; i < rgb.length; i++) {
                rgb[i] = greys[(rgb[i] & 0xff) * 0x101];
            }
        } else {
            DataBuffer samples = new DataBufferByte(rgb, rgb.length);
            conversion.filter(raster(samples, 3), raster(samples, 3));
        }
    }

    /** Converts from 16 bits, which keeps the shadows of a linear image smooth. */
    void convert(short[] rgb, byte[] result) {
        if (greys != null) {
            for (int i = 0; i < rgb.length; i++) {
                result[i] = greys[rgb[i] & MAX_SAMPLE];
            }
        } else {
            filter(rgb, 3, result);
        }
    }

    private byte[] convertGreys() {
        short[] ramp = new short[MAX_SAMPLE + 1];
        for (int i = 0; i < ramp.length; i++) {
            ramp[i] = (short) i;
        }
        byte[] rgb = new byte[3 * ramp.length];
        filter(ramp, 1, rgb);
        byte[] levels = new byte[ramp.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = rgb[3 * i + 1];
        }
        return levels;
    }

    private void filter(short[] samples, int bands, byte[] rgb) {
        conversion.filter(
                raster(new DataBufferUShort(samples, samples.length), bands),
                raster(new DataBufferByte(rgb, rgb.length), 3));
    }

    private boolean isSrgb() {
        byte[] probe = new byte[3 * PROBE_STEPS * PROBE_STEPS * PROBE_STEPS];
        for (int i = 0; i < probe.length / 3; i++) {
            for (int channel = 0, rest = i; channel < 3; channel++, rest /= PROBE_STEPS) {
                // Squares put more probes in the shadows, where sRGB differs from a plain gamma.
                int step = rest % PROBE_STEPS;
                probe[3 * i + channel] = (byte) (255 * step * step / ((PROBE_STEPS - 1) * (PROBE_STEPS - 1)));
            }
        }
        byte[] converted = probe.clone();
        convert(converted);
        return IntStream.range(0, probe.length)
                .allMatch(i -> Math.abs((probe[i] & 0xff) - (converted[i] & 0xff)) <= SRGB_TOLERANCE);
    }

    private static WritableRaster raster(DataBuffer samples, int bands) {
        int[] offsets = IntStream.range(0, bands).toArray();
        return Raster.createInterleavedRaster(
                samples, samples.getSize() / bands, 1, samples.getSize(), bands, offsets, null);
    }
}
