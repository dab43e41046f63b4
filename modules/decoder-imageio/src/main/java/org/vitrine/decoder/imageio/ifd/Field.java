package org.vitrine.decoder.imageio.ifd;

import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.IIOException;
import org.vitrine.decoder.imageio.input.Slice;
import org.vitrine.source.api.Bytes;

/** The values of one directory entry, read when they are asked for: a slide can have millions. */
public record Field(IfdFile file, int type, long count, long position) {
    private static final int RATIONAL = 5;
    private static final int FLOAT = 11;
    private static final int DOUBLE = 12;

    static int sizeOf(int type) {
        return switch (type) {
            case 3, 8 -> 2;
            case 4, 9, FLOAT, 13 -> 4;
            case RATIONAL, 10, DOUBLE, 16, 17, 18 -> 8;
            default -> 1;
        };
    }

    public long integer(long index) throws IOException {
        if (index >= count) {
            throw new IIOException("Too few values in a directory entry");
        }
        ByteBuffer value = file.read(position + index * sizeOf(type), sizeOf(type));
        return switch (sizeOf(type)) {
            case 1 -> Byte.toUnsignedLong(value.get());
            case 2 -> Short.toUnsignedLong(value.getShort());
            case 4 -> Integer.toUnsignedLong(value.getInt());
            default -> value.getLong();
        };
    }

    public double real() throws IOException {
        ByteBuffer value = file.read(position, sizeOf(type));
        return switch (type) {
            case RATIONAL -> (double) Integer.toUnsignedLong(value.getInt()) / Integer.toUnsignedLong(value.getInt());
            case FLOAT -> value.getFloat();
            case DOUBLE -> value.getDouble();
            default -> (double) integer(0);
        };
    }

    /** The bytes of all values, where they lie. */
    public Bytes block() {
        return Slice.of(file.bytes(), position, count * sizeOf(type));
    }

    byte[] bytes(int limit) throws IOException {
        ByteBuffer values = file.read(position, (int) Math.min(count * sizeOf(type), limit));
        byte[] bytes = new byte[values.remaining()];
        values.get(bytes);
        return bytes;
    }
}
