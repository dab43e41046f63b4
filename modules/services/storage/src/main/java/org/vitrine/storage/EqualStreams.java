package org.vitrine.storage;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Compares two files byte by byte, and stops at the first difference. */
public final class EqualStreams {
    /** Opens a file. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    private static final int PART_BYTES = 64 << 10;

    private EqualStreams() {}

    public static boolean areEqual(Opener one, Opener other) throws IOException {
        try (InputStream first = one.open();
                InputStream second = other.open()) {
            byte[] part;
            do {
                Cancellation.check();
                part = first.readNBytes(PART_BYTES);
                if (!Arrays.equals(part, second.readNBytes(PART_BYTES))) {
                    return false;
                }
            } while (part.length > 0);
            return true;
        }
    }
}
