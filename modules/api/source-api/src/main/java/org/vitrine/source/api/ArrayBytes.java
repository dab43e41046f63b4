package org.vitrine.source.api;

import java.nio.ByteBuffer;

final class ArrayBytes implements Bytes {
    private final byte[] array;

    ArrayBytes(byte[] array) {
        this.array = array;
    }

    @Override
    public long size() {
        return array.length;
    }

    @Override
    public int read(ByteBuffer target, long position) {
        if (position >= array.length) {
            return -1;
        }
        int count = (int) Math.min(target.remaining(), array.length - position);
        target.put(array, (int) position, count);
        return count;
    }

    @Override
    public void close() {}
}
