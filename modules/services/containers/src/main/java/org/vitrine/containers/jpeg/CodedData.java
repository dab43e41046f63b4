package org.vitrine.containers.jpeg;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import javax.imageio.IIOException;
import org.vitrine.source.api.Bytes;
import org.vitrine.storage.Cancellation;

/** The bits of a scan, a chunk at a time and without the zero that follows each 0xff among them. */
final class CodedData {
    private static final int CHUNK = 32 * 1024;
    /** Ten blocks, with a code and a value of 16 bits each for every coefficient. */
    private static final int MAX_UNIT_BITS = 10 * CoefficientSkipper.BLOCK * 32;

    private static final int NO_MARKER = 0;

    private final Bytes file;
    private final ByteBuffer stuffed = ByteBuffer.allocate(2 * CHUNK).flip();
    private final byte[] plain = new byte[CHUNK + Long.BYTES];
    private final LongBuffer plainWords = ByteBuffer.wrap(plain).asLongBuffer();
    /** With room for a damaged unit to run past the end, so that no block needs to check. */
    private final long[] words = new long[CHUNK / Long.BYTES + MAX_UNIT_BITS / Long.SIZE + 2];

    private long filePosition;
    private int marker = NO_MARKER;
    private int bit;
    private int endBit;

    CodedData(Bytes file, long start) {
        this.file = file;
        filePosition = start;
    }

    /** Comes before the blocks of each coded unit. */
    void startUnit() throws IOException {
        if (bit > endBit) {
            throw new EOFException("The data ends early");
        }
        if (marker == NO_MARKER && endBit - bit < MAX_UNIT_BITS) {
            fill();
        }
    }

    /** Passes a block, and returns by how much its mean differs from the last one's. */
    int nextBlock(HuffmanTable means, CoefficientSkipper detail) throws IIOException {
        long bits = bitsAt(bit);
        int code = means.codeAt(bits);
        if (code == HuffmanTable.NO_CODE || HuffmanTable.zerosOf(code) != 0) {
            throw new IIOException("No such code");
        }
        int valueBits = HuffmanTable.valueBitsOf(code);
        int at = bit + HuffmanTable.lengthOf(code) + valueBits;
        int behind = 1;
        do {
            int stride = detail.at(bitsAt(at), behind);
            at += CoefficientSkipper.bitsOf(stride);
            behind += CoefficientSkipper.coefficientsOf(stride);
        } while (behind < CoefficientSkipper.BLOCK);
        if (behind > CoefficientSkipper.BLOCK && behind < CoefficientSkipper.ENDED) {
            throw new IIOException("A block is too long");
        }
        bit = at;
        return valueAt(bits << HuffmanTable.lengthOf(code), valueBits);
    }

    /** Passes a marker, which must come straight after the last block. */
    void expect(int wanted) throws IOException {
        startUnit();
        if (marker != wanted || endBit - bit >= Byte.SIZE) {
            throw new IIOException("The data and its markers are out of step");
        }
        marker = NO_MARKER;
        bit = endBit;
    }

    /** A value that starts with a zero is negative. */
    private static int valueAt(long bits, int count) {
        int unsigned = (int) (bits >>> 1 >>> (Long.SIZE - 1 - count));
        return unsigned + ((int) (~bits >> (Long.SIZE - 1)) & (1 - (1 << count)));
    }

    /** A shift takes only the low six bits of its count. */
    private long bitsAt(int position) {
        int word = position >>> 6;
        return (words[word] << position) | (words[word + 1] >>> 1 >>> ~position);
    }

    private void fill() throws IOException {
        int length = endBit / Byte.SIZE - bit / Byte.SIZE;
        System.arraycopy(plain, bit / Byte.SIZE, plain, 0, length);
        while (marker == NO_MARKER && length < CHUNK) {
            while (stuffed.remaining() < 2) {
                readMore();
            }
            length = unstuffRun(length);
        }
        bit %= Byte.SIZE;
        endBit = length * Byte.SIZE;
        plainWords.get(0, words, 0, length / Long.BYTES + 1);
    }

    /** Appends the bytes up to and with the next 0xff, and returns the new length. */
    private int unstuffRun(int length) {
        byte[] source = stuffed.array();
        int start = stuffed.position();
        int stop = Math.min(stuffed.limit() - 1, start + CHUNK - length);
        int at = start;
        while (at < stop && source[at] != (byte) 0xff) {
            at++;
        }
        int count = at - start;
        if (at < stop) {
            marker = source[at + 1] & 0xff;
            count += marker == NO_MARKER ? 1 : 0;
            at += 2;
        }
        System.arraycopy(source, start, plain, length, count);
        stuffed.position(at);
        return length + count;
    }

    private void readMore() throws IOException {
        Cancellation.check();
        int count = file.read(stuffed.compact(), filePosition);
        if (count < 0) {
            throw new EOFException("The file ends early");
        }
        filePosition += count;
        stuffed.flip();
    }
}
