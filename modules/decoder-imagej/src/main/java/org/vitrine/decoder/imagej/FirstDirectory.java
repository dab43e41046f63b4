package org.vitrine.decoder.imagej;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;

/** The first directory of a classic TIFF, as far as it lies in the file's first bytes. It does no I/O. */
record FirstDirectory(ByteBuffer header, int offset) {
    private static final int LITTLE_ENDIAN_SIGNATURE = 0x49492a00;
    private static final int BIG_ENDIAN_SIGNATURE = 0x4d4d002a;
    private static final int FIELD_BYTES = 12;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int RATIONAL = 5;

    static Optional<FirstDirectory> of(ByteBuffer start) {
        int signature = start.limit() < 8 ? 0 : start.getInt(0);
        if (signature != LITTLE_ENDIAN_SIGNATURE && signature != BIG_ENDIAN_SIGNATURE) {
            return Optional.empty();
        }
        ByteBuffer header = start.duplicate()
                .order(signature == BIG_ENDIAN_SIGNATURE ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return Optional.of(new FirstDirectory(header, header.getInt(4)))
                .filter(directory -> directory.offset >= 8 && directory.offset <= header.limit() - 2)
                .filter(directory -> directory.fieldsEnd() + 4 <= header.limit());
    }

    ByteOrder order() {
        return header.order();
    }

    long nextOffset() {
        return Integer.toUnsignedLong(header.getInt(fieldsEnd()));
    }

    private int fieldsEnd() {
        return offset + 2 + FIELD_BYTES * Short.toUnsignedInt(header.getShort(offset));
    }

    double number(int tag, int index, double fallback) {
        ByteBuffer value = value(tag);
        int type = value.hasRemaining() ? header.getShort(find(tag) + 2) : 0;
        int at = index * widthOf(type);
        if (at + widthOf(type) > value.limit()) {
            return fallback;
        }
        return switch (type) {
            case SHORT -> SampleType.UINT16.read(value, at, 0);
            case LONG -> SampleType.UINT32.read(value, at, 0);
            case RATIONAL ->
                SampleType.UINT32.read(value, at, 0) / Math.max(1, SampleType.UINT32.read(value, at + 4, 0));
            default -> fallback;
        };
    }

    String text(int tag) {
        return StandardCharsets.UTF_8.decode(value(tag)).toString();
    }

    private ByteBuffer value(int tag) {
        int field = find(tag);
        if (field < 0) {
            return ByteBuffer.allocate(0);
        }
        long length = Integer.toUnsignedLong(header.getInt(field + 4)) * widthOf(header.getShort(field + 2));
        long start =
                length <= 4 ? field + 8L : Math.min(header.limit(), Integer.toUnsignedLong(header.getInt(field + 8)));
        return header.slice((int) start, (int) Math.min(length, header.limit() - start))
                .order(order());
    }

    private int find(int tag) {
        return IntStream.iterate(offset + 2, field -> field < fieldsEnd(), field -> field + FIELD_BYTES)
                .filter(field -> Short.toUnsignedInt(header.getShort(field)) == tag)
                .findFirst()
                .orElse(-1);
    }

    private static int widthOf(int type) {
        return switch (type) {
            case SHORT -> 2;
            case LONG -> 4;
            case RATIONAL -> 8;
            default -> 1;
        };
    }
}
