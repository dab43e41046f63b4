package org.vitrine.catalog.store;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A picture as a small square of grey cells, which is enough to know it again after an edit. */
final class GreyMiniature {
    static final int SIDE = 20;

    /** Pictures are compared more coarsely than they are kept, so that a crop still has a cell for each. */
    private static final int COMPARED_SIDE = 10;

    private static final double CROP_STEP = 0.05;
    private static final int CROP_STEPS = 9;
    private static final int ORIENTATIONS = 8;
    private static final int FLAT_RANGE = 6;

    private final byte[] cells;

    GreyMiniature(byte[] cells) {
        this.cells = cells.clone();
    }

    static GreyMiniature of(BufferedImage picture) {
        byte[] cells = new byte[SIDE * SIDE];
        for (int cell = 0; cell < cells.length; cell++) {
            int left = cell % SIDE * picture.getWidth() / SIDE;
            int top = cell / SIDE * picture.getHeight() / SIDE;
            int width = Math.max(1, (cell % SIDE + 1) * picture.getWidth() / SIDE - left);
            int height = Math.max(1, (cell / SIDE + 1) * picture.getHeight() / SIDE - top);
            cells[cell] = (byte) Math.round(IntStream.of(picture.getRGB(left, top, width, height, null, 0, width))
                    .mapToDouble(GreyMiniature::greyOf)
                    .average()
                    .orElseThrow());
        }
        return new GreyMiniature(cells);
    }

    byte[] cells() {
        return cells.clone();
    }

    /** Whether it has no shapes to compare. */
    boolean isFlat() {
        IntSummaryStatistics greys =
                IntStream.range(0, cells.length).map(cell -> cells[cell] & 0xff).summaryStatistics();
        return greys.getMax() - greys.getMin() <= FLAT_RANGE;
    }

    /** How well the shapes agree, from 0 to 1, in the best of the eight orientations. Tone and colour do not count. */
    double likenessTurned(GreyMiniature other) {
        double[] own = edgesWithin(0, 0, 1, 1);
        return IntStream.range(0, ORIENTATIONS)
                .mapToDouble(orientation ->
                        correlation(own, other.turned(orientation).edgesWithin(0, 0, 1, 1)))
                .max()
                .orElseThrow();
    }

    /** The same for the part of this picture, of at least 55% a side, that is most like all of the other. */
    double likenessCropped(GreyMiniature part) {
        double[] wanted = part.edgesWithin(0, 0, 1, 1);
        List<double[]> spans = new ArrayList<>();
        for (int cut = 0; cut <= CROP_STEPS; cut++) {
            for (int start = 0; start <= cut; start++) {
                spans.add(new double[] {start * CROP_STEP, 1 - cut * CROP_STEP});
            }
        }
        double best = 0;
        for (double[] across : spans) {
            for (double[] down : spans) {
                best = Math.max(best, correlation(wanted, edgesWithin(across[0], down[0], across[1], down[1])));
            }
        }
        return best;
    }

    private GreyMiniature turned(int orientation) {
        byte[] turned = new byte[cells.length];
        for (int cell = 0; cell < cells.length; cell++) {
            int x = (orientation & 1) == 0 ? cell % SIDE : SIDE - 1 - cell % SIDE;
            int y = (orientation & 2) == 0 ? cell / SIDE : SIDE - 1 - cell / SIDE;
            turned[cell] = cells[(orientation & 4) == 0 ? y * SIDE + x : x * SIDE + y];
        }
        return new GreyMiniature(turned);
    }

    /**
     * The steps between neighbouring cells of a part, which is given in shares of the whole. Steps, because most photos
     * share a bright top and a dark bottom; their roots, so that one horizon does not outweigh all the rest.
     */
    private double[] edgesWithin(double left, double top, double width, double height) {
        double[][] greys = new double[COMPARED_SIDE][COMPARED_SIDE];
        double[] edges = new double[2 * COMPARED_SIDE * COMPARED_SIDE];
        int next = 0;
        for (int y = 0; y < COMPARED_SIDE; y++) {
            for (int x = 0; x < COMPARED_SIDE; x++) {
                greys[y][x] = meanOf(
                        (left + width * x / COMPARED_SIDE) * SIDE,
                        (top + height * y / COMPARED_SIDE) * SIDE,
                        width * SIDE / COMPARED_SIDE,
                        height * SIDE / COMPARED_SIDE);
                edges[next++] = x == 0 ? 0 : signedRoot(greys[y][x] - greys[y][x - 1]);
                edges[next++] = y == 0 ? 0 : signedRoot(greys[y][x] - greys[y - 1][x]);
            }
        }
        return edges;
    }

    private double meanOf(double left, double top, double width, double height) {
        double sum = 0;
        for (int y = (int) top; y < Math.min(SIDE, top + height); y++) {
            for (int x = (int) left; x < Math.min(SIDE, left + width); x++) {
                double across = Math.min(x + 1, left + width) - Math.max(x, left);
                double down = Math.min(y + 1, top + height) - Math.max(y, top);
                sum += across * down * (cells[y * SIDE + x] & 0xff);
            }
        }
        return sum / (width * height);
    }

    /** Steps of less than one level are rounding. */
    private static double signedRoot(double step) {
        return Math.abs(step) < 1 ? step : Math.copySign(Math.sqrt(Math.abs(step)), step);
    }

    private static double correlation(double[] one, double[] other) {
        double both = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < one.length; i++) {
            both += one[i] * other[i];
            first += one[i] * one[i];
            second += other[i] * other[i];
        }
        return first == 0 || second == 0 ? 0 : both / Math.sqrt(first * second);
    }

    /** What is transparent counts as a middle grey, so that a black drawing on nothing keeps its shape. */
    private static double greyOf(int argb) {
        double alpha = (argb >>> 24) / 255.0;
        double grey = 0.299 * (argb >> 16 & 0xff) + 0.587 * (argb >> 8 & 0xff) + 0.114 * (argb & 0xff);
        return alpha * grey + (1 - alpha) * 128;
    }
}
