package org.vitrine.containers.jpeg;

import javax.imageio.IIOException;

/**
 * Steps over a block's detail without reading it, several coefficients at a time. A stride is an int that holds the
 * bits to pass, the coefficients that they cover, and the coefficients before the last code.
 */
final class CoefficientSkipper {
    static final int BLOCK = 64;
    /** Added to the count of coefficients by the code that ends a block early. */
    static final int ENDED = 2 * BLOCK;

    private static final int TOO_LONG = BLOCK << 16;
    private static final int UNKNOWN_BITS = Long.SIZE - HuffmanTable.QUICK_BITS;

    private final HuffmanTable table;
    private final int[] longest = new int[1 << HuffmanTable.QUICK_BITS];

    CoefficientSkipper(HuffmanTable table) {
        this.table = table;
        for (int known = 0; known < longest.length; known++) {
            longest[known] = longestAt((long) known << UNKNOWN_BITS);
        }
    }

    /** The longest stride at the top of these bits that stays in a block of which so many coefficients are behind. */
    int at(long bits, int behind) throws IIOException {
        int stride = longest[(int) (bits >>> UNKNOWN_BITS)];
        return behind + (stride >> 16) < BLOCK ? stride : singleAt(bits);
    }

    static int bitsOf(int stride) {
        return stride & 0xff;
    }

    static int coefficientsOf(int stride) {
        return (stride >> 8) & 0xff;
    }

    private int singleAt(long bits) throws IIOException {
        int code = table.codeAt(bits);
        if (code == HuffmanTable.NO_CODE) {
            throw new IIOException("No such code");
        }
        return strideOf(code);
    }

    /** Only codes must lie within the known bits. The last value may reach past them. */
    private int longestAt(long bits) {
        int stride = 0;
        int beforeLast = TOO_LONG;
        while (coefficientsOf(stride) < BLOCK) {
            int code = table.codeAt(bits << bitsOf(stride));
            if (code == HuffmanTable.NO_CODE
                    || bitsOf(stride) + HuffmanTable.lengthOf(code) > HuffmanTable.QUICK_BITS) {
                break;
            }
            beforeLast = coefficientsOf(stride) << 16;
            stride += strideOf(code);
        }
        return beforeLast | stride;
    }

    private static int strideOf(int code) {
        int zeros = HuffmanTable.zerosOf(code);
        int valueBits = HuffmanTable.valueBitsOf(code);
        int coefficients = valueBits == 0 && zeros < 15 ? ENDED : zeros + 1;
        return (coefficients << 8) | (HuffmanTable.lengthOf(code) + valueBits);
    }
}
