package org.vitrine.containers.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.IIOException;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.Slice;
import org.vitrine.source.api.Bytes;

/** The values of one directory entry, read when they are asked for: a slide can have millions. */
public final class Field {
    private static final int RATIONAL = 5;
    private static final int FLOAT = 11;
    private static final int DOUBLE = 12;

    private final IfdFile file;
    private final int type;
    private final long count;
    private final long position;
    private final @Nullable ByteBuffer inline;

    /** @param inline the values, if they are few enough to stand in the directory itself */
    Field(IfdFile file, int type, long count, long position, @Nullable ByteBuffer inline) {
        this.file = file;
        this.type = type;
        this.count = count;
        this.position = position;
        this.inline = inline;
    }

    public static int sizeOf(int type) {
        return switch (type) {
            case 3, 8 -> 2;
            case 4, 9, FLOAT, 13 -> 4;
            case RATIONAL, 10, DOUBLE, 16, 17, 18 -> 8;
            default -> 1;
        };
    }

    public IfdFile file() {
        return file;
    }

    public int type() {
        return type;
    }

    public long count() {
        return count;
    }

    /** Where the values start in the file. */
    public long position() {
        return position;
    }

    public long integer(long index) throws IOException {
        if (index < 0 || index >= count) {
            throw new IIOException("Too few values in a directory entry");
        }
        ByteBuffer value = read(index * sizeOf(type), sizeOf(type));
        return switch (sizeOf(type)) {
            case 1 -> Byte.toUnsignedLong(value.get());
            case 2 -> Short.toUnsignedLong(value.getShort());
            case 4 -> Integer.toUnsignedLong(value.getInt());
            default -> value.getLong();
        };
    }

    /** The first value. A fraction over zero is not finite. */
    public double real() throws IOException {
        ByteBuffer value = read(0, sizeOf(type));
        return switch (type) {
            case RATIONAL -> (double) Integer.toUnsignedLong(value.getInt()) / Integer.toUnsignedLong(value.getInt());
            case FLOAT -> value.getFloat();
            case DOUBLE -> value.getDouble();
            default -> (double) integer(0);
        };
    }

    /** The bytes of all values, where they lie, as far as the file goes. */
    public Bytes block() {
        return Slice.of(file.bytes(), position, count * sizeOf(type));
    }

    /** The first bytes of the values, in the file's byte order. */
    public ByteBuffer start(int maxBytes) throws IOException {
        return read(0, (int) Math.min(count * sizeOf(type), maxBytes));
    }

    private ByteBuffer read(long offset, int length) throws IOException {
        return inline == null
                ? file.read(position + offset, length)
                : inline.slice((int) offset, length).order(file.order());
    }
}
