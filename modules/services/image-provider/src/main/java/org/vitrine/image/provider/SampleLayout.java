package org.vitrine.image.provider;

import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.image.api.Pixels;

/**
 * How a block holds its samples.
 *
 * @param depth ImageJ's bit depth, in which 24 is packed colour
 * @param planes how many processors there are
 */
record SampleLayout(int depth, int planes, boolean alpha) {
    static final int PACKED = 24;
    static final int FLOAT = 32;

    static SampleLayout of(Pixels pixels) {
        return new SampleLayout(
                pixels.isPacked() ? PACKED : pixels.bitDepth(),
                pixels.channels().size(),
                pixels.hasAlpha());
    }

    /** Copies a run of pixels between blocks of one layout. */
    static void copy(Pixels from, int fromOffset, Pixels to, int toOffset, int length) {
        for (int plane = 0; plane < from.channels().size(); plane++) {
            System.arraycopy(array(from, plane), fromOffset, array(to, plane), toOffset, length);
        }
    }

    static Object array(Pixels pixels, int plane) {
        return pixels.channels().get(plane).getPixels();
    }

    Pixels allocate(int width, int height) {
        int area = Math.multiplyExact(width, height);
        if (depth == PACKED) {
            return Pixels.ofArgb(width, height, new int[area], alpha);
        }
        List<ImageProcessor> channels = new ArrayList<>();
        for (int plane = 0; plane < planes; plane++) {
            channels.add(
                    switch (depth) {
                        case 8 -> new ByteProcessor(width, height);
                        case 16 -> new ShortProcessor(width, height);
                        default -> new FloatProcessor(width, height);
                    });
        }
        return Pixels.ofChannels(channels, alpha);
    }

    /** One for grey, or three. */
    int colours() {
        return depth == PACKED ? 3 : planes - (alpha ? 1 : 0);
    }

    /** The sample that is white, or opaque, unless the file says otherwise. */
    int fullScale() {
        return depth == FLOAT ? 1 : depth == 16 ? 0xffff : 0xff;
    }

    int bytesInMemory() {
        return depth == PACKED ? Integer.BYTES : planes * depth / Byte.SIZE;
    }

    /** Fills an array with a run of one channel's samples. Alpha is the channel after the colours. */
    void read(Pixels pixels, int channel, int offset, float[] samples) {
        Object array = array(pixels, depth == PACKED ? 0 : channel);
        if (array instanceof int[] packed) {
            int shift = shiftOf(channel);
            for (int x = 0; x < samples.length; x++) {
                samples[x] = (packed[offset + x] >> shift) & 0xff;
            }
        } else if (array instanceof byte[] bytes) {
            for (int x = 0; x < samples.length; x++) {
                samples[x] = bytes[offset + x] & 0xff;
            }
        } else if (array instanceof short[] shorts) {
            for (int x = 0; x < samples.length; x++) {
                samples[x] = shorts[offset + x] & 0xffff;
            }
        } else {
            System.arraycopy(array, offset, samples, 0, samples.length);
        }
    }

    /** The reverse of {@link #read}, for samples that fit their type. */
    void write(float[] samples, Pixels pixels, int channel, int offset) {
        Object array = array(pixels, depth == PACKED ? 0 : channel);
        if (array instanceof int[] packed) {
            int shift = shiftOf(channel);
            for (int x = 0; x < samples.length; x++) {
                packed[offset + x] = (packed[offset + x] & ~(0xff << shift)) | ((int) (samples[x] + 0.5f) << shift);
            }
        } else if (array instanceof byte[] bytes) {
            for (int x = 0; x < samples.length; x++) {
                bytes[offset + x] = (byte) (int) (samples[x] + 0.5f);
            }
        } else if (array instanceof short[] shorts) {
            for (int x = 0; x < samples.length; x++) {
                shorts[offset + x] = (short) Math.min(0xffff, (int) (samples[x] + 0.5f));
            }
        } else {
            System.arraycopy(samples, 0, array, offset, samples.length);
        }
    }

    private static int shiftOf(int channel) {
        return channel == 3 ? 24 : 16 - 8 * channel;
    }
}
