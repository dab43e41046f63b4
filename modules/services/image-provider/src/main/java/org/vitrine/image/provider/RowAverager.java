package org.vitrine.image.provider;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Pixels;

/** Adds source rows together, and narrows their sum into one result row. */
abstract sealed class RowAverager {
    /** The source column at which sums start. */
    final int left;

    final int span;
    /** For each result column, the first column of the sums under it. */
    final int[] firsts;
    /** For each result column, where its weights end. */
    final int[] ends;

    final int[] weights;

    private RowAverager(AxisWeights columns) {
        left = columns.first(0);
        span = columns.span();
        firsts = new int[columns.count()];
        ends = new int[columns.count()];
        weights = new int[span + columns.count()];
        int next = 0;
        for (int x = 0; x < firsts.length; x++) {
            firsts[x] = columns.first(x) - left;
            for (int pixel = columns.first(x), end = columns.end(x); pixel < end; pixel++) {
                weights[next++] = columns.weight(x, pixel);
            }
            ends[x] = next;
        }
    }

    static RowAverager of(SampleLayout layout, AxisWeights columns) {
        return layout.depth() == SampleLayout.PACKED && !layout.alpha()
                ? new Opaque(columns)
                : new General(layout, columns);
    }

    abstract void add(Pixels source, int row, int weight);

    /** Writes the row, and starts the next. */
    abstract void finish(Pixels result, int row);

    /** Photographs, in whole numbers and in loops that the compiler turns into vector instructions. */
    private static final class Opaque extends RowAverager {
        // Dropping these bits between the two directions keeps the sums within an int.
        private static final int DROPPED_BITS = 7;
        private static final int SHIFT = 2 * AxisWeights.WEIGHT_BITS - DROPPED_BITS;
        private static final int HALF = 1 << (SHIFT - 1);

        private static final int FEW_TAPS = 3;
        private final int[] line = new int[span];
        private final int[] reds = new int[span + FEW_TAPS - 1];
        private final int[] greens = new int[span + FEW_TAPS - 1];
        private final int[] blues = new int[span + FEW_TAPS - 1];

        /** Three weights for each column, where none has more, as after a decode at near the wanted size. */
        private final int @Nullable [] fewWeights;

        Opaque(AxisWeights columns) {
            super(columns);
            fewWeights = columns.step() <= FEW_TAPS - 1 ? paddedWeights() : null;
        }

        private int[] paddedWeights() {
            int[] padded = new int[FEW_TAPS * ends.length];
            for (int x = 0, start = 0; x < ends.length; start = ends[x++]) {
                System.arraycopy(weights, start, padded, FEW_TAPS * x, ends[x] - start);
            }
            return padded;
        }

        @Override
        void add(Pixels source, int row, int weight) {
            System.arraycopy(SampleLayout.array(source, 0), row * source.width() + left, line, 0, span);
            addLine(line, weight, reds, greens, blues);
        }

        private static void addLine(int[] line, int weight, int[] reds, int[] greens, int[] blues) {
            for (int x = 0; x < line.length; x++) {
                int rgb = line[x];
                reds[x] += ((rgb >> 16) & 0xff) * weight;
                greens[x] += ((rgb >> 8) & 0xff) * weight;
                blues[x] += (rgb & 0xff) * weight;
            }
        }

        @Override
        void finish(Pixels result, int row) {
            int[] packed = (int[]) SampleLayout.array(result, 0);
            if (fewWeights != null) {
                narrowFew(fewWeights, packed, row * firsts.length);
            } else {
                narrow(packed, row * firsts.length);
            }
            Arrays.fill(reds, 0);
            Arrays.fill(greens, 0);
            Arrays.fill(blues, 0);
        }

        private void narrowFew(int[] padded, int[] packed, int offset) {
            for (int x = 0; x < firsts.length; x++) {
                int column = firsts[x];
                int first = padded[FEW_TAPS * x];
                int second = padded[FEW_TAPS * x + 1];
                int third = padded[FEW_TAPS * x + 2];
                packed[offset + x] = pack(
                        weigh(reds, column, first, second, third),
                        weigh(greens, column, first, second, third),
                        weigh(blues, column, first, second, third));
            }
        }

        private static int weigh(int[] sums, int column, int first, int second, int third) {
            return (sums[column] >> DROPPED_BITS) * first
                    + (sums[column + 1] >> DROPPED_BITS) * second
                    + (sums[column + 2] >> DROPPED_BITS) * third;
        }

        private void narrow(int[] packed, int offset) {
            int tap = 0;
            for (int x = 0; x < firsts.length; x++) {
                int red = 0;
                int green = 0;
                int blue = 0;
                int column = firsts[x];
                int end = ends[x];
                do {
                    int weight = weights[tap];
                    red += (reds[column] >> DROPPED_BITS) * weight;
                    green += (greens[column] >> DROPPED_BITS) * weight;
                    blue += (blues[column++] >> DROPPED_BITS) * weight;
                } while (++tap != end);
                packed[offset + x] = pack(red, green, blue);
            }
        }

        private static int pack(int red, int green, int blue) {
            return 0xff000000
                    | (((red + HALF) >> SHIFT) << 16)
                    | (((green + HALF) >> SHIFT) << 8)
                    | ((blue + HALF) >> SHIFT);
        }
    }

    /** Any depth. A pixel counts by its opacity, so hidden colours do not bleed, and not at all if it is no number. */
    private static final class General extends RowAverager {
        private final SampleLayout layout;
        private final float[][] lines;
        private final float[][] sums;
        private final float[] opacity = new float[span];
        private final float[] opacitySums = new float[span];
        private final float[] narrowed = new float[firsts.length];
        private final float[] narrowedOpacity = new float[firsts.length];

        General(SampleLayout layout, AxisWeights columns) {
            super(columns);
            this.layout = layout;
            lines = new float[layout.colours()][span];
            sums = new float[layout.colours()][span];
        }

        @Override
        void add(Pixels source, int row, int weight) {
            int offset = row * source.width() + left;
            if (layout.alpha()) {
                layout.read(source, lines.length, offset, opacity);
            } else {
                Arrays.fill(opacity, 1);
            }
            for (int channel = 0; channel < lines.length; channel++) {
                layout.read(source, channel, offset, lines[channel]);
                if (layout.depth() == SampleLayout.FLOAT) {
                    hideMissing(lines[channel]);
                }
            }
            float share = (float) weight / AxisWeights.ONE;
            for (int x = 0; x < span; x++) {
                opacity[x] *= share;
                opacitySums[x] += opacity[x];
            }
            for (int channel = 0; channel < lines.length; channel++) {
                float[] line = lines[channel];
                float[] sum = sums[channel];
                for (int x = 0; x < span; x++) {
                    sum[x] += line[x] * opacity[x];
                }
            }
        }

        private void hideMissing(float[] line) {
            for (int x = 0; x < span; x++) {
                if (!Float.isFinite(line[x])) {
                    line[x] = 0;
                    opacity[x] = 0;
                }
            }
        }

        @Override
        void finish(Pixels result, int row) {
            int offset = row * firsts.length;
            narrow(opacitySums, narrowedOpacity);
            if (layout.alpha()) {
                layout.write(narrowedOpacity, result, sums.length, offset);
            }
            for (int channel = 0; channel < sums.length; channel++) {
                narrow(sums[channel], narrowed);
                // Where nothing counts this is NaN, which whole-number samples store as 0.
                for (int x = 0; x < narrowed.length; x++) {
                    narrowed[x] /= narrowedOpacity[x];
                }
                layout.write(narrowed, result, channel, offset);
            }
        }

        private void narrow(float[] sum, float[] result) {
            int tap = 0;
            for (int x = 0; x < result.length; x++) {
                double total = 0;
                for (int column = firsts[x]; tap < ends[x]; tap++) {
                    total += (double) sum[column++] * weights[tap];
                }
                result[x] = (float) (total / AxisWeights.ONE);
            }
            Arrays.fill(sum, 0);
        }
    }
}
