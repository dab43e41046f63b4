package org.vitrine.decoder.builtin.samples;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Pixels;

/** Amounts of ink, where 0 is none. They become sRGB through their profile, or else as on a typical press. */
public final class CmykLayout implements PixelLayout {
    /** Solid process inks on coated paper: white, C, M, CM, Y, CY, MY, CMY. */
    private static final int[] OVERPRINTS = {
        0xffffff, 0x00aeef, 0xec008c, 0x2e3192, 0xfff200, 0x00a651, 0xed1c24, 0x363639
    };

    private static final int BLACK_INK = 0x231f20;

    private final PixelSamples samples;
    private final @Nullable ColorConvertOp toSrgb;

    /** @param profile ignored unless it is a usable CMYK profile */
    public CmykLayout(PixelSamples samples, byte @Nullable [] profile) {
        this.samples = samples;
        toSrgb = profile == null ? null : conversion(profile);
    }

    @Override
    public int bytesPerPixel() {
        return samples.bytesPerPixel();
    }

    @Override
    public Pixels convert(byte[] data, int width, int height) {
        ByteBuffer buffer = samples.wrap(data);
        WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, height, 4, null);
        byte[] amounts = bytesOf(inks);
        for (int i = 0; i < amounts.length; i++) {
            amounts[i] = (byte) samples.eightBits(buffer, i >> 2, i & 3);
        }
        byte[] rgb = toSrgb == null ? print(amounts) : bytesOf(toSrgb.filter(inks, rgbRaster(width, height)));
        int[] argb = new int[width * height];
        for (int i = 0, at = 0; i < argb.length; i++, at += 3) {
            int colour = (rgb[at] & 0xff) << 16 | (rgb[at + 1] & 0xff) << 8 | (rgb[at + 2] & 0xff);
            argb[i] = samples.alphaBits(buffer, i, 4) | colour;
        }
        return Pixels.ofArgb(width, height, argb, samples.alpha().isPresent());
    }

    /** Mixes the overprints by the area that each covers, as Neugebauer's model does. */
    private static byte[] print(byte[] amounts) {
        byte[] rgb = new byte[amounts.length / 4 * 3];
        for (int from = 0, to = 0; from < amounts.length; from += 4) {
            float c = (amounts[from] & 0xff) / 255f;
            float m = (amounts[from + 1] & 0xff) / 255f;
            float y = (amounts[from + 2] & 0xff) / 255f;
            float k = (amounts[from + 3] & 0xff) / 255f;
            for (int shift = 16; shift >= 0; shift -= 8) {
                float plain = mix(underCyan(0, shift, c), underCyan(2, shift, c), m);
                float yellow = mix(underCyan(4, shift, c), underCyan(6, shift, c), m);
                float black = ((BLACK_INK >> shift) & 0xff) / 255f;
                rgb[to++] = (byte) (mix(plain, yellow, y) * mix(1, black, k) + 0.5f);
            }
        }
        return rgb;
    }

    private static float underCyan(int overprint, int shift, float cyan) {
        return mix((OVERPRINTS[overprint] >> shift) & 0xff, (OVERPRINTS[overprint + 1] >> shift) & 0xff, cyan);
    }

    private static float mix(float from, float to, float share) {
        return from + (to - from) * share;
    }

    private static @Nullable ColorConvertOp conversion(byte[] data) {
        try {
            ICC_Profile profile = ICC_Profile.getInstance(data);
            ColorConvertOp op =
                    new ColorConvertOp(new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
            // A profile's faults show only when it is first used.
            op.filter(Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 1, 1, 4, null), rgbRaster(1, 1));
            return op;
        } catch (IllegalArgumentException | CMMException e) {
            return null;
        }
    }

    private static WritableRaster rgbRaster(int width, int height) {
        return Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, height, 3, null);
    }

    private static byte[] bytesOf(Raster raster) {
        return ((DataBufferByte) raster.getDataBuffer()).getData();
    }
}
