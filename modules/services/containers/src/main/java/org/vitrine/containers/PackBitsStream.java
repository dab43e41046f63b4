package org.vitrine.containers;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Expands the run-length coding of TIFF, PSD and DICOM. TwelveMonkeys' decoder fails on the padding that ImageMagick writes. */
public final class PackBitsStream extends InputStream {
    private static final int PADDING = 128;

    private final InputStream packed;
    private int left;
    /** The repeated byte, or -1 in a run of literal ones. */
    private int repeated;

    public PackBitsStream(InputStream packed) {
        this.packed = packed;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (left == 0) {
            int code = packed.read();
            if (code < 0) {
                return -1;
            }
            repeated = code > PADDING ? packed.read() : -1;
            left = code < PADDING ? code + 1 : repeated < 0 ? 0 : 257 - code;
        }
        int count = Math.min(left, length);
        if (repeated < 0) {
            count = packed.read(target, offset, count);
        } else {
            Arrays.fill(target, offset, offset + count, (byte) repeated);
        }
        left -= Math.max(0, count);
        return count;
    }
}
