package org.vitrine.decoder.imagej;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

/** Chooses the samples that show as black and as white. */
sealed interface DisplayRange {

    Optional<Range> rangeOf(SliceSeries series, int slice) throws IOException;

    /** What the file asks for, in stored samples. */
    record Given(Range stored) implements DisplayRange {
        @Override
        public Optional<Range> rangeOf(SliceSeries series, int slice) {
            return Optional.of(series.layout().held(stored));
        }
    }

    /**
     * Spans the samples of a slice, judged from a grid of them. Eight-bit samples are shown as they are.
     *
     * @param clipped the share that is given up at each end
     */
    record Measured(double clipped) implements DisplayRange {
        private static final int GRID = 256;

        @Override
        public Optional<Range> rangeOf(SliceSeries series, int slice) throws IOException {
            SliceLayout layout = series.layout();
            if (layout.type() == StoredSampleType.UINT8 || layout.colours() instanceof ColourMeaning.Palette) {
                return Optional.empty();
            }
            double[] sorted =
                    sample(series, slice).filter(Double::isFinite).sorted().toArray();
            if (sorted.length == 0) {
                return Optional.empty();
            }
            int last = sorted.length - 1;
            int skipped = (int) (clipped * last);
            // A few stars on an even sky are all that there is to see.
            int end = sorted[skipped] < sorted[last - skipped] ? skipped : 0;
            double low = sorted[end];
            return Optional.of(new Range(low, sorted[last - end] > low ? sorted[last - end] : low + 1));
        }

        private static DoubleStream sample(SliceSeries series, int slice) throws IOException {
            Size size = series.layout().size();
            DoubleStream.Builder samples = DoubleStream.builder();
            for (long y = 0; y < size.height(); y += 1 + (size.height() - 1) / GRID) {
                Pixels row = series.slices().read(slice, new Region(0, (int) y, size.width(), 1));
                for (ImageProcessor channel : row.channels()) {
                    for (int x = 0; x < size.width(); x += 1 + (size.width() - 1) / GRID) {
                        samples.add(channel.getf(x));
                    }
                }
            }
            return samples.build();
        }
    }
}
