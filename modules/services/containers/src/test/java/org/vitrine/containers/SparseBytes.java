package org.vitrine.containers;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.vitrine.source.api.Bytes;

/** A file of 100 GB that starts with given bytes and goes on as zeros. It counts what is read. */
public final class SparseBytes implements Bytes {
    private final byte[] start;
    private long bytesRead;

    public SparseBytes(String hex) {
        start = parse(hex);
    }

    /** A small file, from hexadecimal digits and spaces. */
    public static Bytes exactly(String hex) {
        return Bytes.of(parse(hex));
    }

    private static byte[] parse(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    public long bytesRead() {
        return bytesRead;
    }

    @Override
    public long size() {
        return 100_000_000_000L;
    }

    @Override
    public int read(ByteBuffer target, long position) {
        int count = (int) Math.min(target.remaining(), size() - position);
        int from = (int) Math.min(position, start.length);
        target.put(Arrays.copyOfRange(start, from, from + count));
        bytesRead += count;
        return count;
    }

    @Override
    public void close() {}
}
