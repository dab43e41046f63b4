package org.vitrine.decoder.imagej;

import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import org.vitrine.image.api.Pixels;

/** What the samples of a pixel stand for. */
sealed interface ColourMeaning {

    /** @param inverted whether the lowest value is white */
    record Grey(boolean inverted) implements ColourMeaning {}

    record Rgb() implements ColourMeaning {}

    /** Full-range 8-bit luma and chroma, as in JPEG. */
    record Ycc() implements ColourMeaning {}

    /** @param first the sample that picks the first colour */
    record Palette(int first, List<Integer> rgb) implements ColourMeaning {}

    default int samples() {
        return this instanceof Rgb || this instanceof Ycc ? 3 : 1;
    }

    /** Turns channels of stored samples into what is shown. */
    default Pixels combine(List<ImageProcessor> channels) {
        ImageProcessor first = channels.get(0);
        if (this instanceof Grey || (this instanceof Rgb && first.getBitDepth() > 8)) {
            return Pixels.ofChannels(channels, false);
        }
        int[] argb = new int[first.getPixelCount()];
        Arrays.setAll(argb, index -> 0xff000000 | rgbAt(channels, index));
        return Pixels.ofArgb(first.getWidth(), first.getHeight(), argb, false);
    }

    private int rgbAt(List<ImageProcessor> channels, int index) {
        int first = channels.get(0).get(index);
        if (this instanceof Palette palette) {
            return palette.rgb().get(Math.max(0, Math.min(palette.rgb().size() - 1, first - palette.first())));
        }
        int second = channels.get(1).get(index);
        int third = channels.get(2).get(index);
        if (this instanceof Rgb) {
            return pack(first, second, third);
        }
        int blue = second - 128;
        int red = third - 128;
        return pack(first + 1.402 * red, first - 0.344136 * blue - 0.714136 * red, first + 1.772 * blue);
    }

    static int pack(double red, double green, double blue) {
        return toByte(red) << 16 | toByte(green) << 8 | toByte(blue);
    }

    private static int toByte(double value) {
        return (int) Math.max(0, Math.min(255, value + 0.5));
    }
}
