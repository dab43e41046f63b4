package org.vitrine.decoder.builtin;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Lays out little-endian directories and blocks, for the files that no tool writes. */
final class TiffBuilder {
    private final ByteBuffer file = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);

    /** @param start the bytes before the first block, with room for the offset of the first directory */
    TiffBuilder(String start) {
        file.put(start.getBytes(StandardCharsets.ISO_8859_1));
    }

    TiffBuilder() {
        this("II*\0\0\0\0\0");
    }

    /** Adds bytes, and returns their offset. */
    int block(byte[] bytes) {
        int offset = file.position();
        file.put(bytes);
        return offset;
    }

    /** @param entries tags, each followed by an Integer, or by a byte array or String of more than four bytes */
    int directory(int next, Object... entries) {
        ByteBuffer directory = ByteBuffer.allocate(6 + 6 * entries.length).order(ByteOrder.LITTLE_ENDIAN);
        directory.putShort((short) (entries.length / 2));
        for (int i = 0; i < entries.length; i += 2) {
            directory.putShort(((Integer) entries[i]).shortValue());
            if (entries[i + 1] instanceof Integer value) {
                directory.putShort((short) 4).putInt(1).putInt(value);
            } else {
                byte[] bytes = entries[i + 1] instanceof String text
                        ? text.getBytes(StandardCharsets.UTF_8)
                        : (byte[]) entries[i + 1];
                directory.putShort((short) 7).putInt(bytes.length).putInt(block(bytes));
            }
        }
        return block(directory.putInt(next).array());
    }

    /** The file, with the offset of its first directory in its header. */
    byte[] build(int first) {
        file.putInt(4, first);
        return bytes();
    }

    byte[] bytes() {
        byte[] bytes = new byte[file.position()];
        file.get(0, bytes);
        return bytes;
    }
}
