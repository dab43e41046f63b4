package org.vitrine.decoder.builtin.samples;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The samples of one pixel: colours first, then any alpha, then any others, which are skipped. */
public record PixelSamples(SampleType type, ByteOrder order, int count, Alpha alpha) {

    public static PixelSamples ofBytes(int count, Alpha alpha) {
        return new PixelSamples(SampleType.UINT8, ByteOrder.BIG_ENDIAN, count, alpha);
    }

    public int bytesPerPixel() {
        return count * type.bytes();
    }

    ByteBuffer wrap(byte[] data) {
        return ByteBuffer.wrap(data).order(order);
    }

    /** One sample of a pixel, scaled to 8 bits. */
    int eightBits(ByteBuffer data, int pixel, int sample) {
        int index = pixel * count + sample;
        if (type == SampleType.UINT8) {
            return data.get(index) & 0xff;
        }
        return Math.max(0, Math.min(255, Math.round(type.valueAt(data, index * type.bytes()) / type.max() * 255)));
    }

    /** The alpha that follows so many colours, in its place in ARGB. */
    int alphaBits(ByteBuffer data, int pixel, int colours) {
        return (alpha.isPresent() ? eightBits(data, pixel, colours) : 0xff) << 24;
    }
}
