package org.vitrine.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** A stream that only has to read blocks. */
abstract class BlockStream extends InputStream {

    /** As {@link #read(byte[], int, int)}, for a valid range that is not empty. */
    abstract int readBlock(byte[] buffer, int offset, int length) throws IOException;

    @Override
    public final int read(byte[] buffer, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, buffer.length);
        return length == 0 ? 0 : readBlock(buffer, offset, length);
    }

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? Byte.toUnsignedInt(one[0]) : -1;
    }
}
