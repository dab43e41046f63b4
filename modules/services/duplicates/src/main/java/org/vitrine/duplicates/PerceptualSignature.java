package org.vitrine.duplicates;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.OptionalDouble;

/** How a picture looks, in about a kilobyte: a hash to find candidates by, and a miniature to confirm them with. */
final class PerceptualSignature {
    private static final int SIDE = 32;
    private static final int COLOUR_SIDE = 4;
    private static final int FREQUENCIES = 8;

    // In levels of 255. Contrast is the standard deviation of the miniature's brightness.
    private static final double MIN_CONTRAST = 2;
    private static final int MAX_CELL_DIFFERENCE = 28;
    private static final int MAX_COARSE_CELL_DIFFERENCE = 48;
    private static final int MAX_COLOUR_DIFFERENCE = 10;

    // As shares of the contrast.
    private static final double MAX_DIFFERENCE = 0.15;
    private static final double FAINT_WAVE = 0.004;

    private static final double[][] WAVES = new double[FREQUENCIES][SIDE];

    static {
        for (int frequency = 0; frequency < FREQUENCIES; frequency++) {
            for (int i = 0; i < SIDE; i++) {
                WAVES[frequency][i] = Math.cos(Math.PI * frequency * (i + 0.5) / SIDE) / SIDE;
            }
        }
    }

    private final byte[] brightness = new byte[SIDE * SIDE];
    private final byte[] tints = new byte[2 * COLOUR_SIDE * COLOUR_SIDE];
    private final double contrast;
    private final long hash;
    private final int cellTolerance;

    PerceptualSignature(BufferedImage picture) {
        // With under two pixels to a cell, an edge bleeds well into the next one.
        boolean coarse = Math.min(picture.getWidth(), picture.getHeight()) < 2 * SIDE;
        cellTolerance = coarse ? MAX_COARSE_CELL_DIFFERENCE : MAX_CELL_DIFFERENCE;
        double[][] rgb = Miniature.of(picture, SIDE);
        double[] light = new double[SIDE * SIDE];
        double[] tint = new double[tints.length];
        int block = SIDE / COLOUR_SIDE;
        for (int i = 0; i < light.length; i++) {
            light[i] = 0.299 * rgb[0][i] + 0.587 * rgb[1][i] + 0.114 * rgb[2][i];
            brightness[i] = (byte) Math.round(light[i] - 128);
            int cell = 2 * (i / SIDE / block * COLOUR_SIDE + i % SIDE / block);
            tint[cell] += (rgb[0][i] - light[i]) / 2;
            tint[cell + 1] += (rgb[2][i] - light[i]) / 2;
        }
        for (int i = 0; i < tints.length; i++) {
            tints[i] = (byte) Math.round(tint[i] / (block * block));
        }
        double mean = Arrays.stream(light).sum() / light.length;
        contrast = Math.sqrt(Arrays.stream(light)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / light.length);
        hash = hashOf(light, FAINT_WAVE * contrast);
    }

    /** A blank picture looks like every other, so it says nothing about being a copy. */
    boolean isBlank() {
        return contrast < MIN_CONTRAST;
    }

    long hash() {
        return hash;
    }

    /** The root mean square difference of the miniatures, if they show the same picture. */
    OptionalDouble differenceFrom(PerceptualSignature other) {
        for (int i = 0; i < tints.length; i++) {
            if (Math.abs(tints[i] - other.tints[i]) > MAX_COLOUR_DIFFERENCE) {
                return OptionalDouble.empty();
            }
        }
        double allowed = brightness.length * Math.pow(MAX_DIFFERENCE * Math.min(contrast, other.contrast) + 0.5, 2);
        long squares = 0;
        for (int i = 0; i < brightness.length; i++) {
            long difference = Math.abs(brightness[i] - other.brightness[i]);
            squares += difference * difference;
            if (difference > Math.max(cellTolerance, other.cellTolerance) || squares > allowed) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(Math.sqrt((double) squares / brightness.length));
    }

    /**
     * A bit for each of the 63 longest cosine waves. The threshold lies just above zero, because a gradient or a symmetric
     * drawing lacks most waves, and noise would otherwise decide their bits.
     */
    private static long hashOf(double[] light, double threshold) {
        long hash = 0;
        for (int across = 0; across < FREQUENCIES; across++) {
            double[] rows = new double[SIDE];
            for (int i = 0; i < light.length; i++) {
                rows[i / SIDE] += light[i] * WAVES[across][i % SIDE];
            }
            for (int down = across == 0 ? 1 : 0; down < FREQUENCIES; down++) {
                double strength = 0;
                for (int y = 0; y < SIDE; y++) {
                    strength += rows[y] * WAVES[down][y];
                }
                hash = (hash << 1) | (strength > threshold ? 1 : 0);
            }
        }
        return hash;
    }
}
