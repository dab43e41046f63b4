package org.vitrine.containers.gif;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.ByteWindow;
import org.vitrine.source.api.Bytes;

/** Goes through the blocks of a GIF, past any zeros between them. For one thread. */
public final class GifBlocks {
    public static final int EXTENSION = 0x21;
    public static final int IMAGE = 0x2c;
    public static final int TRAILER = 0x3b;
    public static final int GRAPHIC_CONTROL = 0xf9;

    private static final int SCREEN_BYTES = 13;
    private static final int IMAGE_DESCRIPTOR_BYTES = 10;
    private static final int MAX_BLOCKS_AND_ZEROS = 1 << 22;

    /**
     * @param kind {@link #IMAGE}, {@link #EXTENSION} or {@link #TRAILER}
     * @param label what an extension holds; 0 for the other kinds
     * @param end past the end of the file, if the block is cut off
     */
    public record Block(int kind, int label, long offset, long end) {}

    private final ByteWindow window;
    private final int headerLength;
    private long position;
    private int steps;

    public GifBlocks(Bytes file) throws IOException {
        window = new ByteWindow(file);
        headerLength = SCREEN_BYTES + paletteBytes(window.at(10));
        position = headerLength;
    }

    /** Of the signature, the screen and its palette. */
    public int headerLength() {
        return headerLength;
    }

    /** Null at the end of the file, and at anything that is no block. */
    public @Nullable Block next() throws IOException {
        while (steps++ < MAX_BLOCKS_AND_ZEROS) {
            long offset = position++;
            int kind = window.at(offset);
            int label = kind == EXTENSION ? window.at(offset + 1) : 0;
            if (kind == IMAGE) {
                long palette = offset + IMAGE_DESCRIPTOR_BYTES;
                // The size of the codes stands between the palette and the data.
                position = afterSubBlocks(palette + paletteBytes(window.at(palette - 1)) + 1);
            } else if (kind == EXTENSION) {
                position = afterSubBlocks(offset + 2);
            } else if (kind == 0) {
                continue;
            } else if (kind != TRAILER) {
                break;
            }
            return new Block(kind, label, offset, position);
        }
        return null;
    }

    private long afterSubBlocks(long first) throws IOException {
        long at = first;
        for (int length; (length = window.at(at)) > 0; ) {
            at += 1 + length;
        }
        return at + 1;
    }

    private static int paletteBytes(int flags) {
        return (flags & 0x80) == 0 ? 0 : 6 << (flags & 7);
    }
}
