package org.vitrine.library.index;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.sql.SQLException;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.vitrine.sqlite.SqlConnection;

/**
 * The {@link Column}s of 1,024 pictures in a row are stored as one value, column after column, with a checksum. So a
 * million pictures load in a thousand reads, and a change loads only its own blocks again.
 */
final class Blocks {
    static final int BITS = 10;
    static final int PICTURES = 1 << BITS;
    static final int LENGTH = PICTURES * Column.values().length;

    private Blocks() {}

    @SuppressWarnings("EnumOrdinal") // The index's edition changes with the columns.
    static int position(Column column, int id) {
        return (column.ordinal() << BITS) | (id & (PICTURES - 1));
    }

    static byte[] encode(int[] block) {
        ByteBuffer bytes = ByteBuffer.allocate((LENGTH + 1) * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(block);
        return bytes.putInt(LENGTH * Integer.BYTES, checksum(bytes.array())).array();
    }

    static int[] decode(byte @Nullable [] stored) throws SQLException {
        if (stored == null || stored.length != (LENGTH + 1) * Integer.BYTES) {
            throw SqlConnection.damage("a block has the wrong length");
        }
        IntBuffer numbers =
                ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        if (numbers.get(LENGTH) != checksum(stored)) {
            throw SqlConnection.damage("a block fails its checksum");
        }
        int[] block = new int[LENGTH];
        numbers.get(block);
        return block;
    }

    private static int checksum(byte[] stored) {
        CRC32 crc = new CRC32();
        crc.update(stored, 0, LENGTH * Integer.BYTES);
        return (int) crc.getValue();
    }
}
