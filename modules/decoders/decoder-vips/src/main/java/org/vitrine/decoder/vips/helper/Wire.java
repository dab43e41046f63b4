package org.vitrine.decoder.vips.helper;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Size;

/**
 * What the app and a helper say to each other. The app makes a {@link Call}, and the helper sends {@link Notice}s until
 * the call has ended. Pixels go through the pipe as bands of rows, so neither side holds more than it would alone.
 */
final class Wire {

    enum Call {
        DESCRIBE,
        READ,
        SCAN,
        SCAN_REDUCED
    }

    enum Notice {
        /** Answered with a count of bytes and the bytes, or with {@link #STOP}. */
        NEED_BYTES,
        NEW_PICTURE,
        /** Answered with {@link #GO_ON} or {@link #STOP}. */
        ROWS,
        DONE,
        FAILED
    }

    static final int GO_ON = 0;
    static final int STOP = -2;
    static final int BUFFER_BYTES = 64 << 10;

    private static final int PACKED = 24;

    private Wire() {}

    static <E extends Enum<E>> E readName(DataInput in, Class<E> type) throws IOException {
        try {
            return Enum.valueOf(type, in.readUTF());
        } catch (IllegalArgumentException garbled) {
            throw new IOException(garbled);
        }
    }

    static void write(DataOutput out, Size size) throws IOException {
        out.writeInt(size.width());
        out.writeInt(size.height());
    }

    static Size readSize(DataInput in) throws IOException {
        return new Size(in.readInt(), in.readInt());
    }

    static void write(DataOutput out, ImageFormat format) throws IOException {
        out.writeUTF(format.name());
        out.writeUTF(format.contentType());
        out.writeUTF(String.join(" ", format.extensions()));
    }

    static ImageFormat readFormat(DataInput in) throws IOException {
        return ImageFormat.of(in.readUTF(), in.readUTF(), in.readUTF().split(" "));
    }

    static void write(DataOutput out, ImageInfo info) throws IOException {
        write(out, info.format());
        out.writeInt(info.levels().size());
        for (Size level : info.levels()) {
            write(out, level);
        }
        out.writeUTF(info.orientation().name());
        out.writeBoolean(info.isTiled());
        byte[] profile = info.profile().orElse(new byte[0]);
        out.writeInt(profile.length);
        out.write(profile);
        Calibration calibration = info.calibration();
        out.writeDouble(calibration.pixelWidth());
        out.writeDouble(calibration.pixelHeight());
        out.writeUTF(calibration.unit());
        out.writeDouble(calibration.valueOffset());
        out.writeDouble(calibration.valueScale());
        out.writeUTF(calibration.valueUnit());
        out.writeDouble(info.displayRange().map(Range::min).orElse(Double.NaN));
        out.writeDouble(info.displayRange().map(Range::max).orElse(Double.NaN));
    }

    static ImageInfo readInfo(DataInput in) throws IOException {
        ImageFormat format = readFormat(in);
        int levels = in.readInt();
        ImageInfo.Builder info = ImageInfo.builder(format, readSize(in));
        for (int level = 1; level < levels; level++) {
            info.level(readSize(in));
        }
        info.orientation(readName(in, Orientation.class)).tiled(in.readBoolean());
        byte[] profile = new byte[in.readInt()];
        in.readFully(profile);
        info.profile(profile.length == 0 ? null : profile)
                .calibration(new Calibration(
                        in.readDouble(),
                        in.readDouble(),
                        in.readUTF(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readUTF()));
        Range range = new Range(in.readDouble(), in.readDouble());
        return info.displayRange(Double.isNaN(range.min()) ? null : range).build();
    }

    static void write(DataOutput out, Pixels pixels) throws IOException {
        write(out, pixels.size());
        out.writeBoolean(pixels.hasAlpha());
        out.writeInt(pixels.isPacked() ? PACKED : pixels.bitDepth());
        out.writeInt(pixels.channels().size());
        for (ImageProcessor channel : pixels.channels()) {
            byte[] packed = roomFor(pixels.size(), channel.getBitDepth());
            ByteBuffer bytes = ByteBuffer.wrap(packed).order(ByteOrder.nativeOrder());
            Object samples = channel.getPixels();
            if (samples instanceof int[] argb) {
                bytes.asIntBuffer().put(argb);
            } else if (samples instanceof short[] shorts) {
                bytes.asShortBuffer().put(shorts);
            } else if (samples instanceof float[] floats) {
                bytes.asFloatBuffer().put(floats);
            } else {
                bytes.put((byte[]) samples);
            }
            out.write(packed);
        }
    }

    static Pixels readPixels(DataInput in) throws IOException {
        Size size = readSize(in);
        boolean alpha = in.readBoolean();
        int depth = in.readInt();
        List<ImageProcessor> channels = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            byte[] packed = roomFor(size, depth);
            in.readFully(packed);
            channels.add(processorOf(packed, size, depth));
        }
        return Pixels.ofChannels(channels, alpha);
    }

    private static ImageProcessor processorOf(byte[] packed, Size size, int depth) {
        ByteBuffer bytes = ByteBuffer.wrap(packed).order(ByteOrder.nativeOrder());
        if (depth == Byte.SIZE) {
            return new ByteProcessor(size.width(), size.height(), packed);
        } else if (depth == Short.SIZE) {
            ShortProcessor shorts = new ShortProcessor(size.width(), size.height());
            bytes.asShortBuffer().get((short[]) shorts.getPixels());
            return shorts;
        } else if (depth == PACKED) {
            ColorProcessor argb = new ColorProcessor(size.width(), size.height());
            bytes.asIntBuffer().get((int[]) argb.getPixels());
            return argb;
        }
        FloatProcessor floats = new FloatProcessor(size.width(), size.height());
        bytes.asFloatBuffer().get((float[]) floats.getPixels());
        return floats;
    }

    private static byte[] roomFor(Size size, int depth) {
        int sampleBytes = depth == PACKED ? Integer.BYTES : depth / Byte.SIZE;
        return new byte[Math.toIntExact(size.area() * sampleBytes)];
    }
}
