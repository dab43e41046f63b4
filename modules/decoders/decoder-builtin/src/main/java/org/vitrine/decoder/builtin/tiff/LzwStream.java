package org.vitrine.decoder.builtin.tiff;

import java.io.IOException;
import java.io.InputStream;
import javax.imageio.IIOException;

/** Expands TIFF's LZW. The JDK and TwelveMonkeys both keep theirs private. */
final class LzwStream extends InputStream {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int MAX_BITS = 12;
    private static final int CODES = 1 << MAX_BITS;

    private final InputStream packed;
    private final byte[] input = new byte[4096];
    private final short[] prefixes = new short[CODES];
    private final byte[] suffixes = new byte[CODES];
    /** The string being handed out, which ends where the array does. */
    private final byte[] string = new byte[CODES + 1];

    private int stringAt = string.length;
    private int inputAt;
    private int inputEnd;
    private int window;
    private int held;
    private int bits = 9;
    private int free = END + 1;
    private int previous = -1;
    private byte previousStart;

    LzwStream(InputStream packed) {
        this.packed = packed;
    }

    @Override
    public int read() throws IOException {
        return stringAt < string.length || nextString() ? string[stringAt++] & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int done = 0;
        while (done < length && (stringAt < string.length || nextString())) {
            int count = Math.min(length - done, string.length - stringAt);
            System.arraycopy(string, stringAt, target, offset + done, count);
            stringAt += count;
            done += count;
        }
        return done == 0 && length > 0 ? -1 : done;
    }

    private boolean nextString() throws IOException {
        int code = nextCode();
        for (; code == CLEAR; code = nextCode()) {
            bits = 9;
            free = END + 1;
            previous = -1;
        }
        if (code == END) {
            return false;
        }
        if (code > free || (code == free && previous < 0)) {
            throw new IIOException("Unknown LZW code");
        }
        int at = string.length;
        int rest = code;
        if (code == free) {
            string[--at] = previousStart;
            rest = previous;
        }
        for (; rest > END; rest = prefixes[rest]) {
            string[--at] = suffixes[rest];
        }
        string[--at] = (byte) rest;
        stringAt = at;
        if (previous >= 0 && free < CODES) {
            prefixes[free] = (short) previous;
            suffixes[free++] = (byte) rest;
            // TIFF widens its codes one code early.
            if (free + 1 == 1 << bits && bits < MAX_BITS) {
                bits++;
            }
        }
        previous = code;
        previousStart = (byte) rest;
        return true;
    }

    private int nextCode() throws IOException {
        for (; held < bits; held += 8) {
            if (inputAt == inputEnd) {
                inputAt = 0;
                inputEnd = packed.readNBytes(input, 0, input.length);
                if (inputEnd == 0) {
                    return END;
                }
            }
            window = window << 8 | (input[inputAt++] & 0xff);
        }
        held -= bits;
        return (window >> held) & ((1 << bits) - 1);
    }
}
