package org.vitrine.image.provider;

import ij.process.ImageProcessor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;

/** Packs rectangles of a pyramid into bytes: plane after plane, row after row. A flat rectangle takes one pixel. */
final class ChunkPacker {
    private ChunkPacker() {}

    static int bytesPerPixel(SampleLayout layout) {
        return layout.planes() * bytesPerSample(layout);
    }

    /** Some columns of a band. */
    static byte[] pack(Pixels band, int left, int width) {
        SampleLayout layout = SampleLayout.of(band);
        boolean flat = isFlat(band, left, width);
        int columns = flat ? 1 : width;
        int rows = flat ? 1 : band.height();
        byte[] packed = new byte[columns * rows * bytesPerPixel(layout)];
        ByteBuffer chunk = buffer(packed);
        int rowBytes = columns * bytesPerSample(layout);
        for (int plane = 0; plane < layout.planes(); plane++) {
            for (int row = 0; row < rows; row++) {
                chunk.position((plane * rows + row) * rowBytes);
                put(chunk, layout, SampleLayout.array(band, plane), row * band.width() + left, columns);
            }
        }
        return packed;
    }

    /** Copies what a chunk and a block have in common, given where each lies in their level. */
    static void unpack(byte[] packed, Region chunk, Pixels block, Region blockRegion) {
        SampleLayout layout = SampleLayout.of(block);
        boolean flat = packed.length == bytesPerPixel(layout);
        int left = Math.max(chunk.x(), blockRegion.x());
        int width = Math.min(chunk.x() + chunk.width(), blockRegion.x() + blockRegion.width()) - left;
        int bottom = Math.min(chunk.y() + chunk.height(), blockRegion.y() + blockRegion.height());
        ByteBuffer source = buffer(packed);
        for (int plane = 0; plane < layout.planes(); plane++) {
            Object array = SampleLayout.array(block, plane);
            for (int y = Math.max(chunk.y(), blockRegion.y()); y < bottom; y++) {
                int offset = (y - blockRegion.y()) * block.width() + left - blockRegion.x();
                int sample = flat ? plane : (plane * chunk.height() + y - chunk.y()) * chunk.width() + left - chunk.x();
                source.position(sample * bytesPerSample(layout));
                get(source, layout, array, offset, flat ? 1 : width);
                for (int filled = 1; flat && filled < width; filled *= 2) {
                    System.arraycopy(array, offset, array, offset + filled, Math.min(filled, width - filled));
                }
            }
        }
    }

    private static int bytesPerSample(SampleLayout layout) {
        return layout.depth() == SampleLayout.PACKED && layout.alpha() ? Integer.BYTES : layout.depth() / Byte.SIZE;
    }

    private static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static boolean isFlat(Pixels band, int left, int width) {
        for (ImageProcessor plane : band.channels()) {
            int first = plane.get(left);
            for (int row = 0; row < band.height(); row++) {
                for (int i = row * band.width() + left, end = i + width; i < end; i++) {
                    if (plane.get(i) != first) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static void put(ByteBuffer chunk, SampleLayout layout, Object array, int offset, int count) {
        if (array instanceof byte[] bytes) {
            chunk.put(bytes, offset, count);
        } else if (array instanceof short[] shorts) {
            chunk.asShortBuffer().put(shorts, offset, count);
        } else if (array instanceof float[] floats) {
            chunk.asFloatBuffer().put(floats, offset, count);
        } else if (layout.alpha()) {
            chunk.asIntBuffer().put((int[]) array, offset, count);
        } else {
            int[] rgb = (int[]) array;
            byte[] bytes = chunk.array();
            for (int i = 0, at = chunk.arrayOffset() + chunk.position(); i < count; i++, at += 3) {
                int pixel = rgb[offset + i];
                bytes[at] = (byte) pixel;
                bytes[at + 1] = (byte) (pixel >> 8);
                bytes[at + 2] = (byte) (pixel >> 16);
            }
        }
    }

    private static void get(ByteBuffer chunk, SampleLayout layout, Object array, int offset, int count) {
        if (array instanceof byte[] bytes) {
            chunk.get(bytes, offset, count);
        } else if (array instanceof short[] shorts) {
            chunk.asShortBuffer().get(shorts, offset, count);
        } else if (array instanceof float[] floats) {
            chunk.asFloatBuffer().get(floats, offset, count);
        } else if (layout.alpha()) {
            chunk.asIntBuffer().get((int[]) array, offset, count);
        } else {
            int[] rgb = (int[]) array;
            byte[] bytes = chunk.array();
            for (int i = 0, at = chunk.arrayOffset() + chunk.position(); i < count; i++, at += 3) {
                rgb[offset + i] = 0xff000000
                        | ((bytes[at + 2] & 0xff) << 16)
                        | ((bytes[at + 1] & 0xff) << 8)
                        | (bytes[at] & 0xff);
            }
        }
    }
}
