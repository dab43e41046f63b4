package org.vitrine.viewer.adjust;

import static org.assertj.core.api.Assertions.assertThat;

import ij.process.FloatProcessor;
import ij.process.ShortProcessor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Picture;

class AdjustmentsTest {
    private final AdjustedPictures adjusted = new AdjustedPictures();

    @ParameterizedTest
    @ValueSource(ints = {1, 2000})
    void autoShowsFaintSixteenBitTextHoweverLittleThereIs(int textPixels) {
        ShortProcessor values = new ShortProcessor(100, 100);
        IntStream.range(0, textPixels).forEach(index -> values.set(index, 20));
        Picture picture = picture(Pixels.ofChannels(List.of(values), false), new Range(0, 65535));

        BufferedImage shown =
                adjusted.of(picture, Adjustments.NONE.with(Histogram.autoRange(picture.pixels(), Adjustments.NONE)));

        assertThat(new Color(shown.getRGB(0, 0))).isEqualTo(Color.WHITE);
        assertThat(new Color(shown.getRGB(99, 99))).isEqualTo(Color.BLACK);
        assertThat(values.get(0)).isEqualTo(20);
    }

    @Test
    void oneChannelShowsThroughALookupTableAndKeepsAlpha() {
        Picture picture = picture(Pixels.ofArgb(1, 1, new int[] {0x80102030}, true), new Range(0, 255));
        picture.image().setRGB(0, 0, 0x80102030);

        assertThat(adjusted.of(picture, Adjustments.NONE.with(OptionalInt.of(2)))
                        .getRGB(0, 0))
                .isEqualTo(0x80303030);
        assertThat(adjusted.of(picture, Adjustments.NONE.with(OptionalInt.of(2)).with(Lut.GREEN))
                        .getRGB(0, 0))
                .isEqualTo(0x80003000);
        assertThat(picture.image().getRGB(0, 0)).isEqualTo(0x80102030);
    }

    @ParameterizedTest
    @EnumSource(Lut.class)
    void everyLookupTableHasANameAndColours(Lut lut) {
        assertThat(lut.toString()).isNotBlank();
        assertThat(IntStream.of(lut.colours()).distinct().count()).isGreaterThan(100);
    }

    @Test
    void theHistogramSpansTheTrueValuesOfAFloatImage() {
        Pixels pixels = Pixels.ofChannels(
                List.of(new FloatProcessor(4, 1, new float[] {-2.5f, -2.5f, 7.5f, Float.NaN})), false);

        Histogram histogram = Histogram.of(pixels, Adjustments.NONE);

        assertThat(histogram.span()).isEqualTo(new Range(-2.5, 7.5));
        assertThat(histogram.counts().get(0))
                .hasSize(Histogram.BINS)
                .startsWith(2)
                .endsWith(1);
    }

    private static Picture picture(Pixels pixels, Range range) {
        return new Picture(
                new Description("TIFF", pixels.size(), 1, Calibration.NONE, Optional.empty(), false),
                pixels,
                new BufferedImage(
                        pixels.width(),
                        pixels.height(),
                        pixels.hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB),
                range,
                Optional.empty());
    }
}
