package org.vitrine.decoder.builtin.animation;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.vitrine.source.api.Bytes;

/**
 * Bytes that go on as zeros. At the end of a cut-off WebP the library either gives up all that it has decoded, or takes
 * minutes to throw an exception for each missing pixel.
 */
record ZeroPadded(Bytes content) implements Bytes {

    @Override
    public long size() {
        return content.size() + Integer.MAX_VALUE;
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
        if (position < content.size()) {
            return content.read(target, position);
        }
        if (position >= size()) {
            return -1;
        }
        int count = (int) Math.min(target.remaining(), size() - position);
        target.put(new byte[count]);
        return count;
    }

    @Override
    public void close() {}
}
