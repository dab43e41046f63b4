package org.vitrine.regions.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.vitrine.regions.Samples.region;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.process.FloatPolygon;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.Samples;
import org.vitrine.regions.shape.RegionEdits;

/** Compares measuring in small blocks with ImageJ's Analyze > Measure on the whole image. */
class MeasurerTest {
    private static final int BLOCK = 64;
    private static final int WANTED =
            Measurements.AREA | Measurements.MEAN | Measurements.MIN_MAX | Measurements.PERIMETER;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 24, 32})
    void everyShapeMeasuresAsInImageJ(int depth) throws IOException {
        ImagePlus image = noise(depth);
        image.getCalibration().pixelWidth = 0.25;
        image.getCalibration().pixelHeight = 0.5;
        image.getCalibration().setUnit("mm");
        Measurer measurer = measurer(image);
        float[] xs = {10.25f, 280, 150.5f, 200, 30};
        float[] ys = {20, 5.75f, 90, 190.5f, 150};
        double[] both = {10.25, 20, 280, 5.75, 150.5, 90, 200, 190.5, 30, 150};
        Map.of(
                        region(Shape.RECTANGLE, 200, 150, 13, 7), new Roi(13, 7, 187, 143),
                        region(Shape.RECTANGLE, 250, 150, 400, 400), new Roi(250, 150, 150, 250),
                        region(Shape.ELLIPSE, 13, 7, 250, 180), new OvalRoi(13, 7, 237, 173),
                        region(Shape.ELLIPSE, -40, -30, 90, 100), new OvalRoi(-40, -30, 130, 130),
                        region(Shape.POLYGON, both), new PolygonRoi(xs, ys, Roi.POLYGON),
                        region(Shape.FREEHAND, both), new PolygonRoi(xs, ys, Roi.FREEROI),
                        region(Shape.LINE, 5.5, 10.5, 290.75, 170.5), new Line(5, 10, 290.25, 170),
                        region(Shape.ARROW, 200.5, 190.5, 20.5, 3.5), new Line(200, 190, 20, 3),
                        region(Shape.POINT, 100.9, 50.1), new PointRoi(100, 50))
                .forEach((region, roi) -> assertAsInImageJ(measurer, region, image, roi));
    }

    @Test
    void polygonsThatCrossThemselvesAndTheEdgeMeasureAsInImageJ() throws IOException {
        ImagePlus image = noise(16);
        Measurer measurer = measurer(image);
        Random random = new Random(5);
        for (int trial = 0; trial < 25; trial++) {
            double[] both =
                    random.ints(14, -300, 4000).mapToDouble(n -> n / 16.0).toArray();
            FloatPolygon polygon = new FloatPolygon();
            Samples.points(both).forEach(point -> polygon.addPoint(point.x(), point.y()));
            assertAsInImageJ(measurer, region(Shape.POLYGON, both), image, new PolygonRoi(polygon, Roi.POLYGON));
        }
    }

    @Test
    void aBentLineHasImageJsLengthAndNearlyItsMean() throws IOException {
        ImagePlus image = IJ.createImage("", "16-bit ramp", 300, 200, 1);
        Measurement ours = measurer(image).measure(region(Shape.LINE, 5.5, 5.5, 200.5, 90.5, 100.5, 180.5), done -> {});
        ResultsTable theirs =
                analyze(image, new PolygonRoi(new float[] {5, 200, 100}, new float[] {5, 90, 180}, Roi.POLYLINE));
        assertThat(ours.length()).isCloseTo(theirs.getValue("Length", 0), within(1e-6));
        assertThat(ours.mean()).isCloseTo(theirs.getValue("Mean", 0), within(ours.mean() / 200));
    }

    @Test
    void signedValuesAreTrueValues() throws IOException {
        ImagePlus image = noise(16);
        image.getCalibration().setSigned16BitCalibration();
        Measurer measurer = measurer(image);
        Annotation region = region(Shape.ELLIPSE, 13, 7, 250, 180);
        assertAsInImageJ(measurer, region, image, new OvalRoi(13, 7, 237, 173));
        assertThat(measurer.measure(region, done -> {}).min()).isNegative();
    }

    @Test
    void aRegionIsMeasuredOnItsOwnPage() throws IOException {
        Measurer measurer = new Measurer(ImageProvider.getDefault(), Samples.stack(3, folder.resolve("a.tif")));
        Measurement measured =
                measurer.measure(RegionEdits.onPage(region(Shape.RECTANGLE, 0, 0, 10, 5), 2), done -> {});
        assertThat(List.of(measured.area(), measured.length(), measured.mean())).containsExactly(50.0, 30.0, 30.0);
        assertThat(measured.lengthUnit()).isEqualTo("px");
    }

    @Test
    void aRegionOffTheImageHasNoValues() throws IOException {
        Measurement measured = measurer(noise(8)).measure(region(Shape.RECTANGLE, 500, 0, 600, 9), done -> {});
        assertThat(measured.area()).isZero();
        assertThat(measured.mean()).isNaN();
    }

    @Test
    void anInterruptStopsItBetweenBlocks() throws IOException {
        Measurer measurer = measurer(noise(8));
        List<Double> progress = new ArrayList<>();
        assertThatThrownBy(() -> measurer.measure(region(Shape.RECTANGLE, 0, 0, 300, 200), done -> {
                    progress.add(done);
                    Thread.currentThread().interrupt();
                }))
                .isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(progress).containsExactly(0.32);
    }

    private static void assertAsInImageJ(Measurer measurer, Annotation region, ImagePlus image, Roi roi) {
        Measurement ours = assertDoesNotThrow(() -> measurer.measure(region, done -> {}));
        ResultsTable theirs = analyze(image, roi);
        Map<String, Double> columns = new HashMap<>(Map.of("Mean", ours.mean(), "Min", ours.min(), "Max", ours.max()));
        if (roi.isArea()) {
            columns.putAll(Map.of("Area", ours.area(), "Perim.", ours.length()));
        } else if (roi.isLine()) {
            columns.put("Length", ours.length());
        }
        // ImageJ keeps a line's samples as floats.
        columns.forEach((column, value) -> assertThat(value)
                .as("%s of %s", column, region)
                .isCloseTo(theirs.getValue(column, 0), within(Math.abs(value) * (roi.isLine() ? 1e-6 : 1e-9))));
    }

    private static ResultsTable analyze(ImagePlus image, Roi roi) {
        ResultsTable table = new ResultsTable();
        image.setRoi(roi);
        new Analyzer(image, WANTED, table).measure();
        return table;
    }

    private Measurer measurer(ImagePlus image) throws IOException {
        return new Measurer(ImageProvider.getDefault(), Samples.save(image, folder.resolve("a.tif")), BLOCK);
    }

    private static ImagePlus noise(int depth) {
        ImagePlus image = IJ.createImage("", 300, 200, 1, depth);
        Random random = new Random(depth);
        for (int index = 0; index < 300 * 200; index++) {
            if (depth == 32) {
                image.getProcessor().setf(index, random.nextFloat(-50, 1000));
            } else {
                image.getProcessor().set(index, random.nextInt(1 << depth));
            }
        }
        return image;
    }
}
