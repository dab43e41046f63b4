package org.vitrine.regions.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vitrine.regions.Samples.region;
import static org.vitrine.regions.Samples.withoutIds;

import ij.gui.Arrow;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.io.RoiDecoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Size;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.shape.RegionEdits;
import org.vitrine.regions.shape.RegionGeometry;
import org.vitrine.regions.shape.RegionTemplate;

class RoundTripTest {
    private static final String NAME = "=é/写真 \"😀\"";
    private static final String NOTE = " two\nlines: \\ é 写";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 40_000, 62_000, 150_000})
    void aRoiSetKeepsEveryShapeAnywhereOnAHugeImage(int offset) throws IOException {
        List<Annotation> regions = shapesAt(offset);
        assertThat(through(out -> RoiWriter.writeSet(regions, out))).isEqualTo(withoutIds(regions));
    }

    @Test
    void aRoiSetKeepsShapesThatSpanAHugeImage() throws IOException {
        List<Annotation> regions = List.of(
                region(Shape.RECTANGLE, 10, 10, 63_000, 90_000),
                region(Shape.ELLIPSE, 10, 10, 150_000, 62_000),
                region(Shape.POLYGON, 0, 0, 150_000, 10, 500, 90_000));
        assertThat(through(out -> RoiWriter.writeSet(regions, out))).isEqualTo(withoutIds(regions));
    }

    @Test
    void geoJsonKeepsEveryShape() throws IOException {
        List<Annotation> regions = new ArrayList<>(shapesAt(150_000));
        regions.add(RegionEdits.withName(region(Shape.TEXT, 5, 6, 105, 36), NAME));
        regions.add(region(Shape.POLYGON, 0, 0, 9, 0, 9, 9, 0, 9));
        assertThat(through(out -> GeoJsonWriter.write(regions, out))).isEqualTo(withoutIds(regions));
    }

    @Test
    void geoJsonHasWhatQuPathLooksFor() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GeoJsonWriter.write(List.of(region(Shape.RECTANGLE, 3, 4, 1, 2), region(Shape.ELLIPSE, 0, 0, 8, 6)), out);
        assertThat(out.toString(StandardCharsets.UTF_8).replaceAll("\\s|\\.0\\b|\"", ""))
                .startsWith("{type:FeatureCollection,features:[{type:Feature,geometry:{type:Polygon,")
                .contains("coordinates:[[[1,2],[3,2],[3,4],[1,4],[1,2]]]")
                .contains("objectType:annotation,color:[255,200,0]", "[8,3]]],isEllipse:true");
    }

    @Test
    void imageJReadsArrowsAndWordsAsItsOwn() throws IOException {
        assertThat(inImageJ(RegionEdits.onPage(region(Shape.ARROW, 1.5, 2.5, 30.5, 40.5), 4)))
                .isInstanceOfSatisfying(
                        Arrow.class,
                        arrow -> assertThat(List.of(arrow.x1, arrow.y1, arrow.x2, arrow.y2, arrow.getPosition()))
                                .containsExactly(1, 2, 30, 40, 5));
        Annotation words =
                RegionEdits.withNote(RegionEdits.withName(region(Shape.TEXT, 5, 6, 305, 46), "Stage é"), NOTE);
        assertThat(inImageJ(words)).isInstanceOf(TextRoi.class);
        Annotation back = through(out -> RoiWriter.write(words, out)).get(0);
        assertThat(List.of(back.shape(), back.name(), back.note())).containsExactly(Shape.TEXT, "Stage é", NOTE);
        assertThat(back.points().get(0)).isEqualTo(words.points().get(0));
        assertThat(back.bounds().getHeight()).isCloseTo(40, within(5.0));
    }

    private static Roi inImageJ(Annotation region) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RoiWriter.write(region, out);
        return RoiDecoder.openFromByteArray(out.toByteArray());
    }

    private List<Annotation> through(RegionExportFile.Content content) throws IOException {
        Path file = folder.resolve("regions");
        try (OutputStream out = Files.newOutputStream(file)) {
            content.writeTo(out);
        }
        ImportFindings found = RegionImport.parse(file, 7);
        assertThat(found.losses()).isEmpty();
        return withoutIds(found.regions());
    }

    private static List<Annotation> shapesAt(int offset) {
        return Stream.of(
                        region(Shape.RECTANGLE, 10, 20, 110, 70),
                        region(Shape.ELLIPSE, 10, 20, 111, 70),
                        region(Shape.POLYGON, 1.25, 2, 50, 3.5, 20, 40.0625),
                        region(Shape.FREEHAND, 1.25, 2, 50, 3.5, 20, 40, 3, 30),
                        region(Shape.LINE, 1.5, 2.25, 60, 70),
                        region(Shape.LINE, 1.5, 2.25, 60, 70, 80, 10),
                        region(Shape.ARROW, 60, 70, 1.5, 2.25),
                        region(Shape.POINT, 7.5, 8.25),
                        region(Shape.POINT, 7.5, 8.25, 30, 40))
                .map(region -> RegionGeometry.moved(region, offset, offset, new Size(200_000, 200_000)))
                .flatMap(plain -> Stream.of(
                        plain, new RegionTemplate(2, NAME, NOTE, 0x0102FE).make(plain.shape(), plain.points())))
                .toList();
    }
}
