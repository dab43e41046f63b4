package org.vitrine.decoder.builtin.png;

import java.util.Arrays;
import org.vitrine.decoder.builtin.samples.Alpha;
import org.vitrine.decoder.builtin.samples.DirectLayout;
import org.vitrine.decoder.builtin.samples.PixelLayout;
import org.vitrine.decoder.builtin.samples.PixelSamples;
import org.vitrine.image.api.Pixels;

/** Grey or RGB samples of which one colour is transparent. */
final class KeyedLayout implements PixelLayout {
    private final byte[] key;
    private final PixelLayout withAlpha;

    /** @param key the bytes of a transparent pixel */
    KeyedLayout(PixelSamples samples, byte[] key) {
        this.key = key;
        withAlpha = new DirectLayout(
                new PixelSamples(samples.type(), samples.order(), samples.count() + 1, Alpha.STRAIGHT),
                samples.count());
    }

    @Override
    public int bytesPerPixel() {
        return key.length;
    }

    @Override
    public Pixels convert(byte[] data, int width, int height) {
        int step = withAlpha.bytesPerPixel();
        byte[] widened = new byte[width * height * step];
        for (int from = 0, to = 0; to < widened.length; from += key.length, to += step) {
            System.arraycopy(data, from, widened, to, key.length);
            if (!Arrays.equals(data, from, from + key.length, key, 0, key.length)) {
                Arrays.fill(widened, to + key.length, to + step, (byte) 0xff);
            }
        }
        return withAlpha.convert(widened, width, height);
    }
}
