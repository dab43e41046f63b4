package org.vitrine.decoder.imagej;

import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.vitrine.image.api.Size;

/** How one sample is stored. Those of more than 16 bits are held as floats. */
enum StoredSampleType {
    UINT8(1, 0),
    INT8(1, 0x80),
    UINT16(2, 0),
    INT16(2, 0x8000),
    UINT32(4, 0),
    INT32(4, 0),
    INT64(8, 0),
    FLOAT32(4, 0),
    FLOAT64(8, 0);

    final int bytes;

    /** What is added to make a sample unsigned, as ImageJ holds it. */
    final int bias;

    StoredSampleType(int bytes, int bias) {
        this.bytes = bytes;
        this.bias = bias;
    }

    static Optional<StoredSampleType> integer(int bits, boolean signed) {
        return switch (bits) {
            case 8 -> Optional.of(signed ? INT8 : UINT8);
            case 16 -> Optional.of(signed ? INT16 : UINT16);
            case 32 -> Optional.of(signed ? INT32 : UINT32);
            default -> Optional.empty();
        };
    }

    /** @param unusedBits the count of high bits of an integer that are not part of it */
    double read(ByteBuffer data, int at, int unusedBits) {
        int shift = Integer.SIZE - Byte.SIZE * bytes + unusedBits;
        return switch (this) {
            case UINT8 -> data.get(at) << shift >>> shift;
            case INT8 -> data.get(at) << shift >> shift;
            case UINT16 -> data.getShort(at) << shift >>> shift;
            case INT16 -> data.getShort(at) << shift >> shift;
            case UINT32 -> (double) Integer.toUnsignedLong(data.getInt(at) << shift >>> shift);
            case INT32 -> data.getInt(at) << shift >> shift;
            case INT64 -> (double) data.getLong(at);
            case FLOAT32 -> data.getFloat(at);
            case FLOAT64 -> data.getDouble(at);
        };
    }

    /** The highest sample that a processor of this type holds, or 0 for floats, which have no such limit. */
    int top() {
        return bytes <= 2 ? (1 << (Byte.SIZE * bytes)) - 1 : 0;
    }

    ImageProcessor newProcessor(Size size) {
        return switch (bytes) {
            case 1 -> new ByteProcessor(size.width(), size.height());
            case 2 -> new ShortProcessor(size.width(), size.height());
            default -> new FloatProcessor(size.width(), size.height());
        };
    }
}
