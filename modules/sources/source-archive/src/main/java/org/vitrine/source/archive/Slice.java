package org.vitrine.source.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.vitrine.source.api.Bytes;

/** A range of other bytes, which stay open when this is closed. */
record Slice(Bytes whole, long start, long size) implements Bytes {

    static Slice of(Bytes whole, long start, long size) throws DamagedException {
        if (start < 0 || size < 0 || size > whole.size() - start) {
            throw DamagedException.cutOff();
        }
        return new Slice(whole, start, size);
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
        if (position >= size) {
            return -1;
        }
        ByteBuffer window = target.slice(target.position(), (int) Math.min(target.remaining(), size - position));
        int count = whole.read(window, start + position);
        if (count < 0) {
            throw DamagedException.cutOff();
        }
        target.position(target.position() + count);
        return count;
    }

    @Override
    public void close() {}
}
