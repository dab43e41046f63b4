package org.vitrine.viewer.adjust;

import ij.measure.Measurements;
import ij.plugin.ContrastEnhancer;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ImageStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;

/**
 * How often each value occurs in the channels that show.
 *
 * @param span the stored samples that the bins cover
 * @param counts the bins of each channel
 */
public record Histogram(Range span, List<List<Integer>> counts) {
    static final int BINS = 256;
    /** The share of pixels, in percent, that ImageJ's own Enhance Contrast lets saturate. */
    private static final double SATURATED = 0.35;

    public static Histogram of(Pixels pixels, Adjustments adjustments) {
        List<FloatProcessor> channels = valuesOf(pixels, adjustments);
        Range span = pixels.bitDepth() == 8 ? new Range(0, 255) : extremes(channels);
        return new Histogram(
                span,
                channels.stream()
                        .map(channel -> {
                            channel.setHistogramSize(BINS);
                            channel.setHistogramRange(span.min(), span.max());
                            return IntStream.of(ImageStatistics.getStatistics(channel, Measurements.MIN_MAX, null)
                                            .histogram)
                                    .boxed()
                                    .toList();
                        })
                        .toList());
    }

    /** The range that shows the channels best. Where nearly all pixels are alike, it is the rest that matter. */
    public static Range autoRange(Pixels pixels, Adjustments adjustments) {
        List<FloatProcessor> channels = valuesOf(pixels, adjustments);
        for (FloatProcessor channel : channels) {
            channel.resetMinAndMax();
            new ContrastEnhancer().stretchHistogram(channel, SATURATED);
        }
        return spanOf(channels);
    }

    private static List<FloatProcessor> valuesOf(Pixels pixels, Adjustments adjustments) {
        return Channels.shown(pixels, adjustments).stream()
                .map(ImageProcessor::convertToFloatProcessor)
                .toList();
    }

    private static Range extremes(List<FloatProcessor> channels) {
        channels.forEach(FloatProcessor::resetMinAndMax);
        return spanOf(channels);
    }

    private static Range spanOf(List<FloatProcessor> channels) {
        double min = channels.stream()
                .mapToDouble(FloatProcessor::getMin)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        double max = channels.stream()
                .mapToDouble(FloatProcessor::getMax)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return new Range(min, max > min ? max : min + 1);
    }
}
