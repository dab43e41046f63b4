package org.vitrine.decoder.vips;

import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;

/** Pixels in the making: interleaved rows from libvips are unpacked into ImageJ's arrays. Rows never put stay blank. */
final class PixelBlock {
    private static final VarHandle SHORTS =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.nativeOrder());
    private static final VarHandle FLOATS =
            MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.nativeOrder());

    private final BandLayout bands;
    private final Pixels pixels;

    PixelBlock(BandLayout bands, Size size) {
        this.bands = bands;
        int area = Math.toIntExact(size.area());
        if (bands.sample() == BandLayout.Sample.BYTE && bands.colours() == 3) {
            pixels = Pixels.ofArgb(size.width(), size.height(), new int[area], bands.hasAlpha());
        } else {
            List<ImageProcessor> channels = Stream.generate(() -> newChannel(bands.sample(), size))
                    .limit(bands.colours() + (bands.hasAlpha() ? 1L : 0L))
                    .toList();
            pixels = Pixels.ofChannels(channels, bands.hasAlpha());
        }
    }

    private static ImageProcessor newChannel(BandLayout.Sample sample, Size size) {
        return switch (sample) {
            case BYTE, SIGNED_BYTE -> new ByteProcessor(size.width(), size.height());
            case SHORT, SIGNED_SHORT -> new ShortProcessor(size.width(), size.height());
            case FLOAT, WIDE -> new FloatProcessor(size.width(), size.height());
        };
    }

    /** The length of an array for {@link #put}. */
    static int stripBytes(BandLayout bands, int width, int rows) {
        return Math.toIntExact((long) width * rows * bands.pixelBytes());
    }

    void put(byte[] strip, int firstRow, int rows) {
        for (int row = 0; row < rows; row++) {
            int from = row * pixels.width() * bands.pixelBytes();
            int to = (firstRow + row) * pixels.width();
            for (int band = 0; band < pixels.channels().size(); band++) {
                putRow(
                        strip,
                        from + band * bands.sample().bytes,
                        pixels.channels().get(band).getPixels(),
                        to);
            }
        }
    }

    private void putRow(byte[] strip, int from, Object channel, int to) {
        int end = to + pixels.width();
        int step = bands.pixelBytes();
        int bias = bands.sample().bias;
        if (channel instanceof int[] argb) {
            putRgb(strip, from, step, argb, to, end);
            if (bands.hasAlpha()) {
                for (int at = from + 3, i = to; i < end; at += step, i++) {
                    argb[i] &= (strip[at] << 24) | 0xffffff;
                }
            }
        } else if (channel instanceof byte[] bytes) {
            for (int at = from, i = to; i < end; at += step, i++) {
                bytes[i] = (byte) (strip[at] + bias);
            }
        } else if (channel instanceof short[] shorts) {
            for (int at = from, i = to; i < end; at += step, i++) {
                shorts[i] = (short) ((short) SHORTS.get(strip, at) + bias);
            }
        } else if (channel instanceof float[] floats) {
            for (int at = from, i = to; i < end; at += step, i++) {
                floats[i] = (float) FLOATS.get(strip, at);
            }
        }
    }

    /** Four pixels a turn, which halves the time. A VarHandle is six times slower until it has been optimised. */
    private static void putRgb(byte[] strip, int from, int step, int[] argb, int to, int end) {
        int at = from;
        int i = to;
        for (; i < end - 3; at += 4 * step, i += 4) {
            int first = rgbAt(strip, at);
            int second = rgbAt(strip, at + step);
            int third = rgbAt(strip, at + 2 * step);
            int fourth = rgbAt(strip, at + 3 * step);
            argb[i] = first;
            argb[i + 1] = second;
            argb[i + 2] = third;
            argb[i + 3] = fourth;
        }
        for (; i < end; at += step, i++) {
            argb[i] = rgbAt(strip, at);
        }
    }

    private static int rgbAt(byte[] strip, int at) {
        return 0xff000000 | ((strip[at] & 0xff) << 16) | ((strip[at + 1] & 0xff) << 8) | (strip[at + 2] & 0xff);
    }

    Pixels pixels() {
        return pixels;
    }
}
