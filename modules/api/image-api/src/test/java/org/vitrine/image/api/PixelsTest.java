package org.vitrine.image.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.List;
import org.junit.jupiter.api.Test;

class PixelsTest {

    @Test
    void packedColourIsEightBitsAndSharesItsArray() {
        int[] argb = new int[6];
        Pixels pixels = Pixels.ofArgb(3, 2, argb, true);

        assertThat(pixels.bitDepth()).isEqualTo(8);
        assertThat(pixels.isColour()).isTrue();
        assertThat(pixels.channels().get(0).getPixels()).isSameAs(argb);
    }

    @Test
    void greyWithAlphaIsNotColour() {
        Pixels pixels = Pixels.ofChannels(List.of(new ShortProcessor(3, 2), new ShortProcessor(3, 2)), true);

        assertThat(pixels.isColour()).isFalse();
        assertThat(pixels.bitDepth()).isEqualTo(16);
        assertThat(pixels.size()).isEqualTo(new Size(3, 2));
    }

    @Test
    void refusesChannelsThatDoNotGoTogether() {
        ImageProcessor grey = new ByteProcessor(3, 2);

        assertRefused(List.of(grey, grey), false);
        assertRefused(List.of(grey), true);
        assertRefused(List.of(grey, new ShortProcessor(3, 2)), true);
        assertRefused(List.of(grey, new ByteProcessor(2, 3)), true);
        assertRefused(List.of(new ColorProcessor(3, 2), new ColorProcessor(3, 2)), true);
    }

    private static void assertRefused(List<ImageProcessor> channels, boolean alpha) {
        assertThatThrownBy(() -> Pixels.ofChannels(channels, alpha)).isInstanceOf(IllegalArgumentException.class);
    }
}
