package org.vitrine.duplicates;

import java.awt.image.BufferedImage;

/** Reduces a picture to a square by exact areas, so that every size of one picture gives the same cells. */
final class Miniature {
    private static final int CHANNELS = 3;

    private Miniature() {}

    /** Red, green and blue, each row by row. White shows through what is transparent. */
    static double[][] of(BufferedImage picture, int side) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        double[][] cells = new double[CHANNELS][side * side];
        int[] pixels = new int[width];
        double[] row = new double[side];
        double[] values = new double[width];
        for (int y = 0; y < height; y++) {
            picture.getRGB(0, y, width, 1, pixels, 0, width);
            for (int channel = 0; channel < CHANNELS; channel++) {
                for (int x = 0; x < width; x++) {
                    int value = (pixels[x] >> (16 - 8 * channel)) & 0xFF;
                    values[x] = 255 - (255 - value) * (pixels[x] >>> 24) / 255.0;
                }
                reduce(values, row);
                for (int cell = y * side / height; cell * height < (y + 1) * side; cell++) {
                    double share = share(y, height, cell, side);
                    for (int x = 0; x < side; x++) {
                        cells[channel][cell * side + x] += share * row[x];
                    }
                }
            }
        }
        return cells;
    }

    private static void reduce(double[] values, double[] cells) {
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = 0;
            for (int x = cell * values.length / cells.length; x * cells.length < (cell + 1) * values.length; x++) {
                cells[cell] += values[x] * share(x, values.length, cell, cells.length);
            }
        }
    }

    /** How much of a cell a pixel covers. */
    private static double share(int pixel, int pixels, int cell, int cells) {
        return (double) (Math.min((pixel + 1) * cells, (cell + 1) * pixels) - Math.max(pixel * cells, cell * pixels))
                / pixels;
    }
}
