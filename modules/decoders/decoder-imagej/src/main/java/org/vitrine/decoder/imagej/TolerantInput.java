package org.vitrine.decoder.imagej;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Bytes;
import org.vitrine.storage.Cancellation;

/** A file's bytes, and whether any were missed. Threads may read at once. */
final class TolerantInput {
    private final Bytes bytes;
    private volatile boolean cutOff;

    TolerantInput(Bytes bytes) {
        this.bytes = bytes;
    }

    Bytes bytes() {
        return bytes;
    }

    long size() {
        return bytes.size();
    }

    /** Bytes without which nothing can be shown. */
    ByteBuffer require(long position, int length) throws IOException {
        requirePresent(position, length);
        return read(position, length);
    }

    @Messages("TolerantInput.noPixels=the file is cut off before its first row of pixels")
    void requirePresent(long position, long length) throws EOFException {
        if (position < 0 || length < 0 || position > size() - length) {
            throw new EOFException(Bundle.TolerantInput_noPixels());
        }
    }

    /** Whatever lies past the end of the file reads as zeros. */
    ByteBuffer read(long position, int length) throws IOException {
        Cancellation.check();
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (bytes.read(buffer, position + buffer.position()) < 0) {
                noteCutOff();
                break;
            }
        }
        return buffer.clear();
    }

    void noteCutOff() {
        cutOff = true;
    }

    boolean isCutOff() {
        return cutOff;
    }
}
