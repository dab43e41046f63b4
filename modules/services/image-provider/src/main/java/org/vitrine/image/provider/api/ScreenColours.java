package org.vitrine.image.provider.api;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/**
 * Converts pictures from sRGB to the monitor's profile. Caches, files and the clipboard stay sRGB, so only what paints
 * asks here. The provider converts each picture as it makes it, so that painting finds it done. For any thread.
 */
public final class ScreenColours {

    private static final ScreenColours DEFAULT = new ScreenColours();
    private static final int BAND_ROWS = 32;

    private record Conversion(ColorConvertOp operation, Map<BufferedImage, BufferedImage> done) {}

    private volatile @Nullable Conversion conversion;

    public static ScreenColours getDefault() {
        return DEFAULT;
    }

    /** @throws IOException if the bytes are no profile of a colour screen, and then the old one stays */
    @Messages("ScreenColours.invalid=it is not the ICC profile of a colour screen")
    public void useProfile(byte[] profile) throws IOException {
        try {
            ICC_Profile monitor = ICC_Profile.getInstance(profile);
            Conversion next = new Conversion(
                    new ColorConvertOp(new ICC_Profile[] {ICC_Profile.getInstance(ColorSpace.CS_sRGB), monitor}, null),
                    Collections.synchronizedMap(new WeakHashMap<>()));
            convert(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), next.operation);
            conversion = next;
        } catch (RuntimeException e) {
            throw new IOException(Bundle.ScreenColours_invalid(), e);
        }
    }

    public void useSrgb() {
        conversion = null;
    }

    /** @param srgb of packed pixels, and never drawn into */
    public BufferedImage of(BufferedImage srgb) {
        Conversion now = conversion;
        if (now == null) {
            return srgb;
        }
        BufferedImage converted = now.done.get(srgb);
        if (converted == null) {
            converted = convert(srgb, now.operation);
            now.done.put(srgb, converted);
        }
        return converted;
    }

    private static BufferedImage convert(BufferedImage srgb, ColorConvertOp operation) {
        int width = srgb.getWidth();
        BufferedImage converted = new BufferedImage(width, srgb.getHeight(), srgb.getType());
        for (int top = 0; top < srgb.getHeight(); top += BAND_ROWS) {
            int rows = Math.min(BAND_ROWS, srgb.getHeight() - top);
            int[] argb = (int[]) srgb.getRaster().getDataElements(0, top, width, rows, null);
            // Little CMS takes interleaved bytes as they are, and any other layout pixel by pixel.
            WritableRaster band = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, argb.length, 1, 3, null);
            byte[] rgb = ((DataBufferByte) band.getDataBuffer()).getData();
            for (int i = 0; i < argb.length; i++) {
                rgb[3 * i] = (byte) (argb[i] >> 16);
                rgb[3 * i + 1] = (byte) (argb[i] >> 8);
                rgb[3 * i + 2] = (byte) argb[i];
            }
            operation.filter(band, band);
            for (int i = 0; i < argb.length; i++) {
                argb[i] = (argb[i] & 0xff000000)
                        | (rgb[3 * i] & 0xff) << 16
                        | (rgb[3 * i + 1] & 0xff) << 8
                        | (rgb[3 * i + 2] & 0xff);
            }
            converted.getRaster().setDataElements(0, top, width, rows, argb);
        }
        return converted;
    }
}
