package org.vitrine.decoder.builtin.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.vitrine.decoder.builtin.samples.PlaneInterleaver;

/** Undoes the differencing that makes a row compress better. */
final class Predictor {
    private static final int HORIZONTAL = 2;
    private static final int FLOATING_POINT = 3;

    private Predictor() {}

    /** @param step the count of samples from one pixel to the next */
    static void undo(SampleCoding coding, byte[] row, int step) {
        int width = coding.samples().type().bytes();
        ByteOrder order = coding.samples().order();
        if (coding.predictor() == HORIZONTAL && width == 1) {
            sumBytes(row, step);
        } else if (coding.predictor() == HORIZONTAL) {
            sumWords(ByteBuffer.wrap(row).order(order), width, step * width);
        } else if (coding.predictor() == FLOATING_POINT) {
            sumBytes(row, step);
            gatherFloats(row, width, order);
        }
    }

    private static void sumBytes(byte[] row, int distance) {
        for (int i = distance; i < row.length; i++) {
            row[i] += row[i - distance];
        }
    }

    private static void sumWords(ByteBuffer row, int width, int distance) {
        for (int i = distance; i < row.limit(); i += width) {
            switch (width) {
                case 2 -> row.putShort(i, (short) (row.getShort(i) + row.getShort(i - distance)));
                case 4 -> row.putInt(i, row.getInt(i) + row.getInt(i - distance));
                default -> row.putLong(i, row.getLong(i) + row.getLong(i - distance));
            }
        }
    }

    /** The row holds the highest byte of every sample, then the next highest, and so on. */
    private static void gatherFloats(byte[] row, int width, ByteOrder order) {
        byte[] sorted = row.clone();
        int count = row.length / width;
        for (int rank = 0; rank < width; rank++) {
            int place = order.equals(ByteOrder.BIG_ENDIAN) ? rank : width - 1 - rank;
            PlaneInterleaver.spread(sorted, rank * count, 1, row, place, width, count);
        }
    }
}
