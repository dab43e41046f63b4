package org.vitrine.decoder.builtin.input;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.stream.ImageInputStreamImpl;
import org.vitrine.source.api.Bytes;
import org.vitrine.storage.Cancellation;

/** A buffered cursor over bytes, which needs no cache of its own. It stops on an interrupt. Big-endian at first. */
public final class BytesInput extends ImageInputStreamImpl {
    private static final int BUFFER_SIZE = 16 * 1024;

    private final Bytes bytes;
    private final byte[] buffer;
    private long bufferStart;
    private int buffered;

    public BytesInput(Bytes bytes) {
        this.bytes = bytes;
        buffer = new byte[(int) Math.min(BUFFER_SIZE, bytes.size())];
    }

    @Override
    public int read() throws IOException {
        bitOffset = 0;
        return fill() ? buffer[(int) (streamPos++ - bufferStart)] & 0xff : -1;
    }

    /** Gives less than was asked for only at the end, which ImageIO's readers count on. */
    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        bitOffset = 0;
        int done = 0;
        while (done < length && fill()) {
            int from = (int) (streamPos - bufferStart);
            int count = Math.min(length - done, buffered - from);
            System.arraycopy(buffer, from, target, offset + done, count);
            streamPos += count;
            done += count;
        }
        return done == 0 && length > 0 ? -1 : done;
    }

    @Override
    public long length() {
        return bytes.size();
    }

    public long remaining() {
        return Math.max(0, bytes.size() - streamPos);
    }

    /** The next bytes. A count that passes the end fails before anything is allocated. */
    public byte[] readBytes(long count) throws IOException {
        if (count < 0 || count > Math.min(remaining(), Integer.MAX_VALUE - 8)) {
            throw new EOFException();
        }
        byte[] result = new byte[(int) count];
        readFully(result);
        return result;
    }

    /** An empty body spares each of the many short-lived cursors the finalizer queue. */
    @Override
    @SuppressWarnings({"deprecation", "removal", "Finalize"})
    protected void finalize() {}

    private boolean fill() throws IOException {
        if (streamPos >= bufferStart && streamPos < bufferStart + buffered) {
            return true;
        }
        Cancellation.check();
        buffered = 0;
        bufferStart = streamPos;
        if (streamPos < bytes.size()) {
            buffered = Math.max(0, bytes.read(ByteBuffer.wrap(buffer), streamPos));
        }
        return buffered > 0;
    }
}
