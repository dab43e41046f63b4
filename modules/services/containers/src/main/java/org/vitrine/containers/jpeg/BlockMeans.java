package org.vitrine.containers.jpeg;

import ij.process.ByteProcessor;
import java.io.EOFException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.imageio.IIOException;
import org.vitrine.containers.ThumbnailSize;
import org.vitrine.containers.jpeg.BaselineHeader.Component;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage.RowSink;
import org.vitrine.source.api.Bytes;

/**
 * A JPEG at an eighth of its size, from the mean that each block of 8 by 8 pixels stores. libjpeg takes longer over it,
 * since it decodes the coefficients that it drops one by one, and the JDK's reader cannot make it at all.
 */
public final class BlockMeans {
    private static final int SIDE = 8;
    private static final int BAND_ROWS = 16;

    /** Just under 2, so that a 12-megapixel photo has it. */
    private static final double THUMBNAIL_MARGIN = 1.9;

    private static final double PICTURE_MARGIN = 4;

    private static final int FIRST_RESTART = 0xd0;

    private final BaselineHeader header;
    private final CodedData data;
    private final Size size;
    private final Component brightness;
    private final int unitsAcross;
    private final Plane[] planes;
    private int unitsRead;

    private BlockMeans(Bytes file, BaselineHeader header) {
        this.header = header;
        data = new CodedData(file, header.dataStart());
        size = eighthOf(header.size());
        brightness = header.components().get(0);
        unitsAcross = (header.size().width() - 1) / (SIDE * brightness.across()) + 1;
        Map<HuffmanTable, CoefficientSkipper> shared = new HashMap<>();
        planes = header.components().stream()
                .map(component -> new Plane(
                        component, shared.computeIfAbsent(component.detail(), CoefficientSkipper::new), unitsAcross))
                .toArray(Plane[]::new);
    }

    /**
     * Streams the picture if it is large enough. Anything unusual, and any sign of damage, is left to a full decoder.
     *
     * @param header as {@link JpegSegments#header} gives it
     * @param sinks makes the sink for the picture's size
     * @return whether the sink got the whole picture
     */
    public static boolean scan(List<Segment> header, Size atLeast, Function<Size, RowSink> sinks) throws IOException {
        try {
            BaselineFrame frame = BaselineFrame.in(header);
            if (!isLargeEnough(frame, atLeast)) {
                return false;
            }
            BlockMeans means = new BlockMeans(header.get(0).file(), new BaselineHeader(frame, header));
            means.stream(sinks.apply(means.size));
            return true;
        } catch (EOFException | IIOException unusual) {
            return false;
        }
    }

    private static Size eighthOf(Size full) {
        return new Size(full.width() / SIDE, full.height() / SIDE);
    }

    /**
     * Where colour is stored at half the resolution, libjpeg recovers more of it than the means hold. The means must
     * then be larger than the result by a margin. It is less at the sizes of thumbnails, whose cache halves colour anyway.
     */
    private static boolean isLargeEnough(BaselineFrame frame, Size atLeast) {
        double margin =
                !frame.hasSubsampledColour() ? 1 : ThumbnailSize.includes(atLeast) ? THUMBNAIL_MARGIN : PICTURE_MARGIN;
        Size size = eighthOf(frame.size());
        return size.width() >= atLeast.width() * margin && size.height() >= atLeast.height() * margin;
    }

    private void stream(RowSink sink) throws IOException {
        int codedRows = (header.size().height() - 1) / SIDE + 1;
        for (int top = 0; top < codedRows; top += BAND_ROWS) {
            for (int row = 0; row < Math.min(BAND_ROWS, codedRows - top); row += brightness.down()) {
                readUnits(row / brightness.down());
            }
            if (top < size.height()) {
                sink.accept(band(Math.min(BAND_ROWS, size.height() - top)));
            }
        }
        data.expect(Segment.END_OF_IMAGE);
    }

    private void readUnits(int row) throws IOException {
        int interval = header.restartInterval();
        for (int column = 0; column < unitsAcross; column++, unitsRead++) {
            if (interval > 0 && unitsRead > 0 && unitsRead % interval == 0) {
                data.expect(FIRST_RESTART + (unitsRead / interval - 1) % 8);
                for (Plane plane : planes) {
                    plane.mean = 0;
                }
            }
            data.startUnit();
            for (Plane plane : planes) {
                plane.readUnit(data, column, row);
            }
        }
    }

    private Pixels band(int rows) {
        int width = size.width();
        if (planes.length == 1) {
            byte[] grey = new byte[width * rows];
            for (int row = 0; row < rows; row++) {
                System.arraycopy(planes[0].samples, row * planes[0].width, grey, row * width, width);
            }
            return Pixels.ofChannels(List.of(new ByteProcessor(width, rows, grey)), false);
        }
        int[] argb = new int[width * rows];
        for (int row = 0; row < rows; row++) {
            convertRow(row, argb);
        }
        return Pixels.ofArgb(width, rows, argb, false);
    }

    /** JFIF's formulas, in 16-bit fractions. */
    private void convertRow(int row, int[] argb) {
        int width = size.width();
        int brightnessStart = row * planes[0].width;
        int colourStart = row / brightness.down() * unitsAcross;
        int halving = brightness.across() - 1;
        for (int x = 0; x < width; x++) {
            int light = ((planes[0].samples[brightnessStart + x] & 0xff) << 16) + (1 << 15);
            int blue = (planes[1].samples[colourStart + (x >> halving)] & 0xff) - 128;
            int red = (planes[2].samples[colourStart + (x >> halving)] & 0xff) - 128;
            argb[row * width + x] = 0xff000000
                    | (clamp((light + 91_881 * red) >> 16) << 16)
                    | (clamp((light - 22_554 * blue - 46_802 * red) >> 16) << 8)
                    | clamp((light + 116_130 * blue) >> 16);
        }
    }

    private static int clamp(int sample) {
        return Math.max(0, Math.min(0xff, sample));
    }

    /** One band of one component. */
    private static final class Plane {
        final int width;
        final byte[] samples;
        /** The last block's, as it is coded. */
        int mean;

        private final Component component;
        private final CoefficientSkipper detail;

        Plane(Component component, CoefficientSkipper detail, int unitsAcross) {
            this.component = component;
            this.detail = detail;
            width = unitsAcross * component.across();
            samples = new byte[width * BAND_ROWS];
        }

        void readUnit(CodedData data, int column, int row) throws IIOException {
            int across = component.across();
            int corner = row * component.down() * width + column * across;
            for (int block = 0; block < across * component.down(); block++) {
                mean += data.nextBlock(component.means(), detail);
                int at = corner + (block >> (across - 1)) * width + (block & (across - 1));
                samples[at] = (byte) clamp(128 + ((mean * component.step() + SIDE / 2) >> 3));
            }
        }
    }
}
