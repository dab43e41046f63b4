package org.vitrine.decoder.builtin.samples;

import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.nio.ByteBuffer;

/**
 * How one sample is stored. Integers of up to 16 bits keep their width, signed ones shifted up by half their range.
 * Everything else becomes a float.
 */
public enum SampleType {
    UINT8(1),
    INT8(1),
    UINT16(2),
    INT16(2),
    UINT32(4),
    INT32(4),
    FLOAT16(2),
    FLOAT32(4),
    FLOAT64(8);

    private final int bytes;

    SampleType(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    /** What to add to a converted sample to get the stored value back. */
    public int offset() {
        return switch (this) {
            case INT8 -> Byte.MIN_VALUE;
            case INT16 -> Short.MIN_VALUE;
            default -> 0;
        };
    }

    /** The converted value of full intensity. */
    public float max() {
        return switch (this) {
            case UINT8, INT8 -> 0xff;
            case UINT16, INT16 -> 0xffff;
            case UINT32 -> 0x1p32f;
            case INT32 -> 0x1p31f;
            case FLOAT16, FLOAT32, FLOAT64 -> 1;
        };
    }

    /** Every {@code step}th sample from the {@code first}, as one channel. */
    ImageProcessor channel(ByteBuffer data, int first, int step, int width, int height) {
        int count = width * height;
        int stride = step * bytes;
        int at = first * bytes;
        int shift = offset();
        if (bytes == 1) {
            byte[] values = new byte[count];
            for (int i = 0; i < count; i++, at += stride) {
                values[i] = (byte) (data.get(at) - shift);
            }
            return new ByteProcessor(width, height, values);
        }
        if (this == UINT16 || this == INT16) {
            short[] values = new short[count];
            for (int i = 0; i < count; i++, at += stride) {
                values[i] = (short) (data.getShort(at) - shift);
            }
            return new ShortProcessor(width, height, values, null);
        }
        float[] values = new float[count];
        for (int i = 0; i < count; i++, at += stride) {
            values[i] = valueAt(data, at);
        }
        return new FloatProcessor(width, height, values);
    }

    /** The converted value of the sample that starts at a byte. */
    float valueAt(ByteBuffer data, int at) {
        return switch (this) {
            case UINT8, INT8 -> (data.get(at) - offset()) & 0xff;
            case UINT16, INT16 -> (data.getShort(at) - offset()) & 0xffff;
            case UINT32 -> (float) Integer.toUnsignedLong(data.getInt(at));
            case INT32 -> (float) data.getInt(at);
            case FLOAT16 -> halfToFloat(data.getShort(at));
            case FLOAT32 -> data.getFloat(at);
            case FLOAT64 -> (float) data.getDouble(at);
        };
    }

    private static float halfToFloat(short half) {
        int exponent = (half >> 10) & 0x1f;
        int fraction = half & 0x3ff;
        float magnitude = switch (exponent) {
            case 0 -> Math.scalb((float) fraction, -24);
            case 0x1f -> fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
            default -> Math.scalb((float) (fraction | 0x400), exponent - 25);
        };
        return half < 0 ? -magnitude : magnitude;
    }
}
