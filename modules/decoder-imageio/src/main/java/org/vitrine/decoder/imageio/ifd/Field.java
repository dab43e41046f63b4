package org.vitrine.decoder.imageio.ifd;

import java.io.IOException;
import javax.imageio.IIOException;
import org.vitrine.decoder.imageio.input.BytesInput;

/** The values of one directory entry, read when they are asked for: a slide can have millions. */
public record Field(BytesInput input, int type, long count, long position) {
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
        input.seek(position + index * sizeOf(type));
        return switch (sizeOf(type)) {
            case 1 -> input.readUnsignedByte();
            case 2 -> input.readUnsignedShort();
            case 4 -> input.readUnsignedInt();
            default -> input.readLong();
        };
    }

    public double real() throws IOException {
        input.seek(position);
        return switch (type) {
            case RATIONAL -> (double) input.readUnsignedInt() / input.readUnsignedInt();
            case FLOAT -> input.readFloat();
            case DOUBLE -> input.readDouble();
            default -> (double) integer(0);
        };
    }

    byte[] bytes(int limit) throws IOException {
        input.seek(position);
        return input.readBytes(Math.min(count, limit));
    }
}
