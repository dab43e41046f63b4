package org.vitrine.decoder.builtin.samples;

/** Widens samples that do not fill whole bytes. */
public final class PackedBits {
    private PackedBits() {}

    /**
     * Gives each sample one byte, or two big-endian ones if it has more than 8 bits.
     *
     * @param factor what each value is multiplied by
     */
    public static void widen(byte[] packed, int bits, int count, int factor, byte[] target) {
        if (bits == 1) {
            // Scans and masks are the largest pictures of this kind, and this loop is several times faster.
            for (int i = 0; i < count; i++) {
                target[i] = (byte) (((packed[i >> 3] >> (~i & 7)) & 1) * factor);
            }
            return;
        }
        int mask = (1 << bits) - 1;
        int window = 0;
        int held = 0;
        for (int i = 0, from = 0, to = 0; i < count; i++) {
            for (; held < bits; held += 8) {
                window = window << 8 | (packed[from++] & 0xff);
            }
            held -= bits;
            int value = ((window >> held) & mask) * factor;
            if (bits > 8) {
                target[to++] = (byte) (value >> 8);
            }
            target[to++] = (byte) value;
        }
    }

    /** Turns unsigned samples of any width from white-is-zero to black-is-zero, or back. */
    public static void invert(byte[] samples) {
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) ~samples[i];
        }
    }

    /** The factor that takes grey of 1, 2 or 4 bits to the whole range of a byte. */
    public static int toFullByte(int bits) {
        return bits < 8 ? 255 / ((1 << bits) - 1) : 1;
    }
}
