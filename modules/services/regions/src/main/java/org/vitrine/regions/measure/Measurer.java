package org.vitrine.regions.measure;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.measure.Measurements;
import ij.process.ByteProcessor;
import ij.process.FloatPolygon;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ImageStatistics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.shape.RoiConversion;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** Measures the regions of one image at full resolution, with one block of it in memory at a time. */
public final class Measurer {
    private static final int BLOCK_SIDE = 1024;
    private static final int STATISTICS = Measurements.AREA | Measurements.MEAN | Measurements.MIN_MAX;

    private final ImageProvider provider;
    private final Entry image;
    private final int blockSide;

    public Measurer(ImageProvider provider, Entry image) {
        this(provider, image, BLOCK_SIDE);
    }

    Measurer(ImageProvider provider, Entry image, int blockSide) {
        this.provider = provider;
        this.image = image;
        this.blockSide = blockSide;
    }

    /** @param progress hears the share that is done, from 0 to 1 */
    public Measurement measure(Annotation region, DoubleConsumer progress) throws IOException {
        Description description = provider.describe(image, region.page());
        Calibration calibration = description.calibration();
        SampleTally tally = new SampleTally();
        if (region.shape() == Shape.TEXT) {
            return tally.toMeasurement(Double.NaN, Double.NaN, calibration);
        }
        Roi roi = RoiConversion.of(region);
        Rectangle whole =
                new Rectangle(description.size().width(), description.size().height());
        ImagePlus scale = scaleOf(calibration);
        double area = Double.NaN;
        if (roi.isArea()) {
            tallyArea(roi, region.page(), whole, tally, progress);
            area = tally.count() * scale.getCalibration().pixelWidth * scale.getCalibration().pixelHeight;
        } else {
            tallySamples(roi, region.page(), whole, tally, progress);
        }
        roi.setImage(scale);
        return tally.toMeasurement(area, roi instanceof PointRoi ? Double.NaN : roi.getLength(), calibration);
    }

    private void tallyArea(Roi roi, int page, Rectangle whole, SampleTally tally, DoubleConsumer progress)
            throws IOException {
        Rectangle bounds = roi.getBounds().intersection(whole);
        if (bounds.isEmpty()) {
            return;
        }
        for (int y = bounds.y - bounds.y % blockSide; y < bounds.getMaxY(); y += blockSide) {
            for (int x = bounds.x - bounds.x % blockSide; x < bounds.getMaxX(); x += blockSide) {
                Cancellation.check();
                Rectangle block = new Rectangle(x, y, blockSide, blockSide).intersection(bounds);
                ImageProcessor mask = BlockMasks.of(roi, block);
                if (mask.getHistogram()[BlockMasks.INSIDE] > 0) {
                    ImageProcessor values = read(page, block);
                    values.setMask(mask);
                    tally.add(ImageStatistics.getStatistics(values, STATISTICS, null));
                }
            }
            progress.accept(Math.min(1, (y + blockSide - bounds.y) / bounds.getHeight()));
        }
    }

    private void tallySamples(Roi roi, int page, Rectangle whole, SampleTally tally, DoubleConsumer progress)
            throws IOException {
        Map<Point, List<Point2D>> byBlock = new LinkedHashMap<>();
        for (Point2D sample : samplesOf(roi)) {
            Point pixel = nearestPixel(sample);
            if (whole.contains(pixel)) {
                byBlock.computeIfAbsent(new Point(pixel.x / blockSide, pixel.y / blockSide), key -> new ArrayList<>())
                        .add(sample);
            }
        }
        double done = 0;
        for (List<Point2D> samples : byBlock.values()) {
            Cancellation.check();
            Rectangle around = new Rectangle(nearestPixel(samples.get(0)));
            samples.forEach(sample -> around.add(nearestPixel(sample)));
            // Interpolation reads the neighbours too.
            around.grow(3, 3);
            Rectangle block = around.intersection(whole);
            ImageProcessor values = read(page, block);
            for (Point2D sample : samples) {
                if (roi instanceof PointRoi) {
                    Point pixel = nearestPixel(sample);
                    values.setRoi(pixel.x - block.x, pixel.y - block.y, 1, 1);
                    tally.add(ImageStatistics.getStatistics(values, STATISTICS, null));
                } else {
                    tally.add(values.getInterpolatedValue(sample.getX() - block.x, sample.getY() - block.y));
                }
            }
            done++;
            progress.accept(done / byBlock.size());
        }
    }

    /** The points themselves, or places about a pixel apart along a line. */
    private static List<Point2D> samplesOf(Roi roi) {
        if (roi instanceof Line line) {
            int steps = (int) Math.round(line.getRawLength());
            return IntStream.rangeClosed(0, steps)
                    .mapToDouble(step -> (double) step / Math.max(1, steps))
                    .<Point2D>mapToObj(share -> new Point2D.Double(
                            line.x1d + share * (line.x2d - line.x1d), line.y1d + share * (line.y2d - line.y1d)))
                    .toList();
        }
        FloatPolygon points = roi instanceof PointRoi ? roi.getFloatPolygon() : roi.getInterpolatedPolygon(1, false);
        return IntStream.range(0, points.npoints)
                .<Point2D>mapToObj(index -> new Point2D.Double(points.xpoints[index], points.ypoints[index]))
                .toList();
    }

    /** A private copy of a block's grey values, or of the plain mean of red, green and blue. */
    private ImageProcessor read(int page, Rectangle block) throws IOException {
        Region part = new Region(block.x, block.y, block.width, block.height);
        Pixels pixels = provider.render(image, page, part, part.size()).pixels();
        List<ImageProcessor> channels = pixels.channels();
        if (pixels.isPacked() || !pixels.isColour()) {
            return channels.get(0).duplicate();
        }
        FloatProcessor mean = new FloatProcessor(block.width, block.height);
        for (int index = 0; index < mean.getPixelCount(); index++) {
            mean.setf(
                    index,
                    (channels.get(0).getf(index)
                                    + channels.get(1).getf(index)
                                    + channels.get(2).getf(index))
                            / 3);
        }
        return mean;
    }

    /** A Roi takes its calibration from an image, and needs none of its pixels for a length. */
    private static ImagePlus scaleOf(Calibration calibration) {
        ImagePlus scale = new ImagePlus("", new ByteProcessor(1, 1));
        scale.setIgnoreGlobalCalibration(true);
        if (calibration.hasLengths()) {
            scale.getCalibration().pixelWidth = calibration.pixelWidth();
            scale.getCalibration().pixelHeight = calibration.pixelHeight();
        }
        return scale;
    }

    private static Point nearestPixel(Point2D sample) {
        return new Point((int) Math.round(sample.getX()), (int) Math.round(sample.getY()));
    }
}
