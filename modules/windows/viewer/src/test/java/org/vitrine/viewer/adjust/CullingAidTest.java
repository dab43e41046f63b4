package org.vitrine.viewer.adjust;

import static org.assertj.core.api.Assertions.assertThat;

import ij.plugin.filter.GaussianBlur;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CullingAidTest {
    @Test
    void clippingMarksAFullChannelAndBlackButNothingElse() {
        BufferedImage picture = new BufferedImage(5, 1, BufferedImage.TYPE_INT_ARGB);
        picture.setRGB(0, 0, 5, 1, new int[] {0xFFFFFFFF, 0xFF1080FF, 0xFF000000, 0xFF0000F0, 0}, 0, 5);

        assertThat(pixelsOf(CullingAid.markAll(Set.of(CullingAid.CLIPPING), picture)))
                .containsExactly(CullingAid.HIGHLIGHT, CullingAid.HIGHLIGHT, CullingAid.SHADOW, 0xFF0000F0, 0);
        assertThat(picture.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
    }

    @Test
    void peakingMarksASharpEdgeButNotTheSameEdgeOutOfFocus() {
        ColorProcessor edge = new ColorProcessor(40, 10);
        edge.setColor(Color.WHITE);
        edge.fillRect(20, 0, 20, 10);
        assertThat(peaksIn(edge)).isEqualTo(2 * 8);

        new GaussianBlur().blurGaussian(edge, 2);
        assertThat(peaksIn(edge)).isZero();
    }

    private static long peaksIn(ColorProcessor picture) {
        return IntStream.of(pixelsOf(CullingAid.markAll(Set.of(CullingAid.PEAKING), picture.getBufferedImage())))
                .filter(pixel -> pixel == CullingAid.PEAK)
                .count();
    }

    private static int[] pixelsOf(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
