package org.vitrine.containers.jpeg;

import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.imageio.IIOException;

/** The codes of one kind of coefficient. Each is followed by as many bits of value as its symbol's low half says. */
final class HuffmanTable {
    /** Codes up to this long are found in one step. */
    static final int QUICK_BITS = 12;

    static final int NO_CODE = 0;

    private static final int MAX_LENGTH = 16;

    private final char[] quick = new char[1 << QUICK_BITS];
    /** For each code in order, the first 16 bits that it does not start. */
    private final int[] ends;

    private final char[] codes;

    /** Reads the counts and the symbols. */
    HuffmanTable(ByteBuffer definition) throws IIOException {
        byte[] counts = new byte[MAX_LENGTH];
        definition.get(counts);
        int total = 0;
        for (byte count : counts) {
            total += count & 0xff;
        }
        ends = new int[total];
        codes = new char[total];
        int index = 0;
        int start = 0;
        for (int length = 1; length <= MAX_LENGTH; length++) {
            for (int left = counts[length - 1] & 0xff; left > 0; left--) {
                int end = start + (1 << (MAX_LENGTH - length));
                if (end >= 1 << MAX_LENGTH) {
                    throw new IIOException("Too many codes");
                }
                ends[index] = end;
                codes[index] = (char) ((length << 8) | (definition.get() & 0xff));
                if (length <= QUICK_BITS) {
                    int dropped = MAX_LENGTH - QUICK_BITS;
                    Arrays.fill(quick, start >> dropped, end >> dropped, codes[index]);
                }
                start = end;
                index++;
            }
        }
    }

    /** The code at the top of these bits, or {@link #NO_CODE}. */
    int codeAt(long bits) {
        int code = quick[(int) (bits >>> (Long.SIZE - QUICK_BITS))];
        return code != NO_CODE ? code : longCodeAt((int) (bits >>> (Long.SIZE - MAX_LENGTH)));
    }

    private int longCodeAt(int bits) {
        int index = Math.abs(Arrays.binarySearch(ends, bits) + 1);
        return index < codes.length ? codes[index] : NO_CODE;
    }

    static int lengthOf(int code) {
        return code >> 8;
    }

    /** The count of zero coefficients before this one. */
    static int zerosOf(int code) {
        return (code >> 4) & 0xf;
    }

    static int valueBitsOf(int code) {
        return code & 0xf;
    }
}
