package org.vitrine.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StepwiseReductionTest {
    @Test
    void fineStripesBecomeGreyRatherThanSparkle() {
        BufferedImage stripes = new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 256 * 256).forEach(i -> stripes.setRGB(i % 256, i / 256, i % 2 * 0xFFFFFF));

        BufferedImage reduced = StepwiseReduction.towards(stripes, 36);

        assertThat(reduced.getWidth()).isEqualTo(64);
        assertThat(reduced.getRGB(20, 20) & 0xFF).isBetween(120, 135);
    }
}
