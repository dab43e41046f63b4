package org.vitrine.image.provider;

/**
 * How much each source pixel adds to each result pixel along one direction: as much as it covers of it. A result pixel
 * that reaches past the source takes what lies inside, or else the pixel at the edge.
 *
 * @param source the count of source pixels
 * @param start where the first result pixel begins, in source pixels
 * @param step the length of a result pixel, in source pixels
 * @param count the count of result pixels
 */
record AxisWeights(int source, double start, double step, int count) {
    static final int WEIGHT_BITS = 15;
    /** The weights of one result pixel add up to exactly this. */
    static final int ONE = 1 << WEIGHT_BITS;

    private static final double ROUNDING = 1e-6;

    /** The first source pixel under a result pixel. */
    int first(int index) {
        return Math.min(source - 1, (int) (edge(index) + ROUNDING));
    }

    /** The source pixel after the last one under a result pixel. */
    int end(int index) {
        return Math.max(first(index) + 1, (int) Math.ceil(edge(index + 1) - ROUNDING));
    }

    /** The count of source pixels under the whole result. */
    int span() {
        return end(count - 1) - first(0);
    }

    int weight(int index, int pixel) {
        return weightBefore(index, pixel + 1) - weightBefore(index, pixel);
    }

    /** Whether result pixels are source pixels. */
    boolean isCopy() {
        return step == 1 && start == first(0) && start + count <= source;
    }

    /** The same result from a source that is cut down to the {@link #span}. */
    AxisWeights cropped() {
        return new AxisWeights(span(), start - first(0), step, count);
    }

    private int weightBefore(int index, int pixel) {
        if (pixel <= first(index)) {
            return 0;
        }
        if (pixel >= end(index)) {
            return ONE;
        }
        return (int) Math.round(ONE * (pixel - edge(index)) / (edge(index + 1) - edge(index)));
    }

    private double edge(int index) {
        return Math.max(0, Math.min(source, start + index * step));
    }
}
