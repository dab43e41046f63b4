package org.vitrine.decoder.imagej;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

/**
 * How one uncompressed slice is laid out.
 *
 * @param unusedBits the high bits of each sample that hold something else
 */
record SliceLayout(
        Size size, StoredSampleType type, ByteOrder order, int unusedBits, ColourMeaning colours, Rows rows) {

    enum Rows {
        TOP_DOWN,
        BOTTOM_UP,
        /** From the top down, one whole channel after another. */
        PLANAR
    }

    long rowBytes() {
        return (long) size.width() * colours.samples() * type.bytes;
    }

    /** As a double, since a damaged header can claim more than a long counts. */
    double sliceBytes() {
        return (double) rowBytes() * size.height();
    }

    /**
     * The processor's sample for a stored one: unsigned, and lowest where it is darkest. {@link #calibrate} undoes this,
     * so true values stay as the file has them.
     */
    double held(double stored) {
        double unsigned = stored + type.bias;
        return isInverted() ? type.top() - unsigned : unsigned;
    }

    Range held(Range stored) {
        double one = held(stored.min());
        double other = held(stored.max());
        return new Range(Math.min(one, other), Math.max(one, other));
    }

    /** Turns a calibration of stored samples into one of held samples. */
    Calibration calibrate(Calibration stored) {
        double sign = isInverted() ? -1 : 1;
        return new Calibration(
                stored.pixelWidth(),
                stored.pixelHeight(),
                stored.unit(),
                stored.valueOf(-sign * held(0)),
                sign * stored.valueScale(),
                stored.valueUnit());
    }

    boolean isInverted() {
        return colours instanceof ColourMeaning.Grey grey && grey.inverted();
    }

    /** Reads a region of the slice that starts at an offset, and no more than that. */
    Pixels read(TolerantInput input, long offset, Region region) throws IOException {
        List<ImageProcessor> channels = Stream.generate(() -> type.newProcessor(region.size()))
                .limit(colours.samples())
                .toList();
        int interleaved = rows == Rows.PLANAR ? 1 : channels.size();
        int step = interleaved * type.bytes;
        for (int first = 0; first < channels.size(); first += interleaved) {
            for (int y = 0; y < region.height(); y++) {
                long row = rows == Rows.BOTTOM_UP ? size.height() - 1L - region.y() - y : (long) region.y() + y;
                long pixel = ((long) first * size.height() + row) * size.width() + region.x();
                ByteBuffer data =
                        input.read(offset + pixel * step, region.width() * step).order(order);
                for (int channel = 0; channel < interleaved; channel++) {
                    ImageProcessor target = channels.get(first + channel);
                    for (int x = 0; x < region.width(); x++) {
                        target.setf(x, y, (float) held(type.read(data, x * step + channel * type.bytes, unusedBits)));
                    }
                }
            }
        }
        return colours.combine(channels);
    }
}
