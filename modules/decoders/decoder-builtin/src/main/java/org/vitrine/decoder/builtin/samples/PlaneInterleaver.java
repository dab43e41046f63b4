package org.vitrine.decoder.builtin.samples;

/** Interleaves samples that are stored one channel at a time. */
public final class PlaneInterleaver {
    private PlaneInterleaver() {}

    /** Copies {@code count} groups of {@code length} adjacent bytes to places {@code step} apart. */
    public static void spread(byte[] source, int from, int length, byte[] target, int to, int step, int count) {
        if (length == step) {
            System.arraycopy(source, from, target, to, count * length);
            return;
        }
        for (int part = 0; part < length; part++) {
            for (int i = 0; i < count; i++) {
                target[to + i * step + part] = source[from + i * length + part];
            }
        }
    }
}
