package org.vitrine.decoder.builtin.samples;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.vitrine.image.api.Pixels;

/** Samples that are indices into a table of colours. */
public final class PaletteLayout implements PixelLayout {
    private static final int OPAQUE_BLACK = 0xff000000;

    private final PixelSamples samples;
    private final int[] argb;
    private final boolean hasAlpha;

    /** @param samples unsigned, of 8 or 16 bits; an index past the table is black */
    public PaletteLayout(PixelSamples samples, int[] table) {
        this.samples = samples;
        argb = new int[1 << (8 * samples.type().bytes())];
        Arrays.setAll(argb, i -> i < table.length ? table[i] : OPAQUE_BLACK);
        hasAlpha = samples.alpha().isPresent() || Arrays.stream(table).anyMatch(colour -> colour >>> 24 != 0xff);
    }

    @Override
    public int bytesPerPixel() {
        return samples.bytesPerPixel();
    }

    @Override
    public Pixels convert(byte[] data, int width, int height) {
        int[] pixels = new int[width * height];
        int step = bytesPerPixel();
        ByteBuffer buffer = samples.wrap(data);
        boolean wide = samples.type().bytes() > 1;
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = argb[wide ? buffer.getChar(i * step) : data[i * step] & 0xff];
        }
        if (samples.alpha().isPresent()) {
            Arrays.setAll(pixels, i -> samples.alphaBits(buffer, i, 1) | (pixels[i] & 0xffffff));
        }
        return Pixels.ofArgb(width, height, pixels, hasAlpha);
    }
}
