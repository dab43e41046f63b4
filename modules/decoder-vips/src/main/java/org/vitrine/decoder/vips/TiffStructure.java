package org.vitrine.decoder.vips;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Bytes;

/** Reads the directories of a TIFF or BigTIFF. libvips tells neither which of them are tiled nor which are reduced. */
final class TiffStructure {
    private static final int BIG_TIFF = 43;
    private static final int MAX_FIELDS = 4096;

    private final Bytes bytes;
    private final long base;
    private final ByteOrder order;
    private final int offsetBytes;

    /** @param base where the TIFF header is, which offsets count from */
    TiffStructure(Bytes bytes, long base) throws IOException {
        this.bytes = bytes;
        this.base = base;
        ByteBuffer header = read(bytes, base, 4);
        order = header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        offsetBytes = header.order(order).getShort(2) == BIG_TIFF ? 8 : 4;
    }

    /** @throws EOFException if the range is not inside the bytes */
    @Messages("TiffStructure.cutOff=the file is cut off or damaged: its header points past its end")
    static ByteBuffer read(Bytes bytes, long position, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (position < 0
                    || position > bytes.size() - length
                    || bytes.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException(Bundle.TiffStructure_cutOff());
            }
        }
        return buffer.flip();
    }

    long firstOffset() throws IOException {
        return unsigned(at(offsetBytes, offsetBytes), offsetBytes);
    }

    Directory directory(long offset) throws IOException {
        int countBytes = offsetBytes == 8 ? 8 : 2;
        int count = (int) Math.max(0, Math.min(MAX_FIELDS, unsigned(at(offset, countBytes), countBytes)));
        int fieldBytes = 4 + 2 * offsetBytes;
        ByteBuffer table = at(offset + countBytes, count * fieldBytes + offsetBytes);
        Map<Integer, ByteBuffer> fields = new HashMap<>();
        for (int at = 0; at < count * fieldBytes; at += fieldBytes) {
            fields.put(Short.toUnsignedInt(table.getShort(at)), table.slice(at + 2, fieldBytes - 2));
        }
        return new Directory(fields, unsigned(table.position(count * fieldBytes), offsetBytes));
    }

    private ByteBuffer at(long offset, int length) throws IOException {
        return read(bytes, base + offset, length).order(order);
    }

    private static long unsigned(ByteBuffer buffer, int width) {
        return switch (width) {
            case 1 -> Byte.toUnsignedLong(buffer.get());
            case 2 -> Short.toUnsignedLong(buffer.getShort());
            case 4 -> Integer.toUnsignedLong(buffer.getInt());
            default -> buffer.getLong();
        };
    }

    /** The fields of one image, by tag. Values are read when asked for. */
    final class Directory {
        private final Map<Integer, ByteBuffer> fields;
        private final long nextOffset;

        private Directory(Map<Integer, ByteBuffer> fields, long nextOffset) {
            this.fields = fields;
            this.nextOffset = nextOffset;
        }

        /** 0 after the last directory. */
        long nextOffset() {
            return nextOffset;
        }

        long number(int tag, long fallback) throws IOException {
            long[] numbers = numbers(tag, 1);
            return numbers.length == 0 ? fallback : numbers[0];
        }

        long[] numbers(int tag, int maxCount) throws IOException {
            ByteBuffer values = value(tag, maxCount);
            int width = widthOf(tag);
            long[] numbers = new long[values.remaining() / width];
            Arrays.setAll(numbers, index -> unsigned(values, width));
            return numbers;
        }

        /** The bytes of a field's first values; none if it is absent. */
        ByteBuffer value(int tag, int maxCount) throws IOException {
            ByteBuffer stored = fields.get(tag);
            if (stored == null) {
                return ByteBuffer.allocate(0);
            }
            ByteBuffer field = stored.duplicate().order(order).position(2);
            long count = Math.max(0, unsigned(field, offsetBytes));
            int width = widthOf(tag);
            int length = (int) Math.min(count, maxCount) * width;
            return count <= offsetBytes / width
                    ? field.slice(field.position(), length).order(order)
                    : at(unsigned(field, offsetBytes), length);
        }

        private int widthOf(int tag) {
            ByteBuffer field = fields.get(tag);
            return switch (field == null ? 0 : field.order(order).getShort(0)) {
                case 3, 8 -> 2;
                case 4, 9, 11, 13 -> 4;
                case 5, 10, 12, 16, 17, 18 -> 8;
                default -> 1;
            };
        }
    }
}
