package org.vitrine.regions.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.vitrine.regions.Samples.points;
import static org.vitrine.regions.Samples.region;

import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.RoiEncoder;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.Samples;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

class RegionImportTest {
    private static final String TUMOUR = """
            {"type": "Feature", "id": "0c4c",
             "geometry": {"type": "Polygon", "coordinates": [[[1,2],[1,20],[30,20],[30,2],[1,2]]]},
             "properties": {"classification": {"name": "Tumör", "color": [200, 0, 1]}, "measurements": {"a": NaN}}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aQuPathFeatureReadsInAnyWrappingAndEncoding(String encoding) throws IOException {
        for (String wrapping :
                List.of("%s", "\uFEFF[%s]\r\n", "{\"features\": [%s], \"type\": \"FeatureCollection\"}")) {
            ImportFindings found = read(1, wrapping.replace("%s", TUMOUR).getBytes(Charset.forName(encoding)));
            assertThat(found.losses()).isEmpty();
            assertThat(Samples.withoutIds(found.regions()))
                    .containsExactly(
                            new Annotation("", 0, Shape.RECTANGLE, points(1, 2, 30, 20), "Tumör", "", 0xC80001));
        }
    }

    @Test
    void whatGeoJsonHasAndARegionCannotHoldIsReported() throws IOException {
        ImportFindings found = read(2, """
                [{"type": "Feature", "properties": {"name": "ring"}, "geometry": {"type": "MultiPolygon", "coordinates": [
                    [[[0,0],[90,0],[0,90],[0,0]], [[5,5],[9,5],[5,9],[5,5]]], [[[100,0],[190,0],[100,90],[100,0]]]]}},
                 {"type": "Feature", "geometry": null},
                 {"type": "Feature", "geometry": {"type": "Circle"}},
                 {"type": "LineString", "coordinates": [[1,1],["x",2]]},
                 {"type": "Point", "coordinates": [1e300, 1]},
                 {"type": "Point", "coordinates": [1, 1], "plane": {"z": 2}},
                 {"type": "Point", "coordinates": [1, 1], "plane": {"z": 1}}]
                """.getBytes(StandardCharsets.UTF_8));
        assertThat(found.regions()).extracting(Annotation::page).containsExactly(0, 0, 1);
        assertThat(lossesOf(found))
                .contains(
                        "ring: its 2 parts became separate",
                        "ring: its hole was filled",
                        "Feature 2: it has no geometry",
                        "Feature 3: its geometry is of the unknown type \"Circle\"",
                        "Feature 4: it has too few coordinates",
                        "lies outside the image",
                        "it is on page 3 and the image has 2");
    }

    @Test
    void aRoiSetSurvivesItsDamagedEntriesAndReportsHoles() throws IOException {
        Roi ring = new ShapeRoi(new Roi(10, 20, 100, 100)).not(new ShapeRoi(new OvalRoi(40, 40, 20, 20)));
        byte[] whole = RoiEncoder.saveAsByteArray(new PointRoi(5, 6));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(Map.of(
                            "a/ring.ROI",
                            RoiEncoder.saveAsByteArray(ring),
                            "cut.roi",
                            Arrays.copyOf(whole, 30),
                            "dot.roi",
                            whole,
                            "notes.txt",
                            new byte[3],
                            "__MACOSX/._dot.roi",
                            new byte[3]))
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        ImportFindings found = read(3, bytes.toByteArray());
        assertThat(found.regions()).extracting(Annotation::name).containsExactly("ring", "dot");
        assertThat(found.regions().get(0).bounds()).isEqualTo(new Rectangle2D.Double(10, 20, 100, 100));
        assertThat(found.regions().get(1).points()).isEqualTo(points(5.5, 6.5));
        assertThat(found.regions()).as("on the page that shows").allMatch(region -> region.page() == 2);
        assertThat(found.losses()).hasSize(3);
        assertThat(lossesOf(found)).contains("ring.ROI: its hole", "cut.roi: it is damaged", "notes.txt: it is not");
    }

    @Test
    void importingTwiceAddsNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("a.geojson"), TUMOUR);
        Entry image = Samples.stack(1, folder.resolve("a.tif"));
        List<Annotation> first = new RegionImport(ImageProvider.getDefault(), image, 0, List.of())
                .read(file)
                .regions();
        ImportFindings second = new RegionImport(ImageProvider.getDefault(), image, 0, first).read(file);
        assertThat(second.regions()).isEmpty();
        assertThat(lossesOf(second)).isEqualTo("a.geojson: one region was on the image already");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                | holds no regions
            []                | holds no regions
            {"a": 1}          | not GeoJSON
            [{"type": "Point" | line 1
            PK and no zip     | damaged zip
            """)
    void aFileOfAnotherKindIsRefusedWithTheCause(String content, String cause) {
        assertThatIOException()
                .isThrownBy(() -> read(1, content.getBytes(StandardCharsets.UTF_8)))
                .withMessageContaining(cause);
    }

    @Test
    void tooManyRegionsAreRefusedWithTheLimit() {
        byte[] points = "{\"type\":\"Point\",\"coordinates\":[1,1]}\n"
                .repeat(ImportFindings.MAX_REGIONS + 1)
                .getBytes(StandardCharsets.UTF_8);
        assertThatIOException().isThrownBy(() -> read(1, points)).withMessageContaining("limit of 20");
    }

    private ImportFindings read(int pages, byte[] content) throws IOException {
        Entry image = Samples.stack(pages, folder.resolve("a.tif"));
        return new RegionImport(ImageProvider.getDefault(), image, pages - 1, List.of())
                .read(Files.write(folder.resolve("regions"), content));
    }

    private static String lossesOf(ImportFindings found) {
        return found.losses().stream().map(Problem::message).collect(Collectors.joining("\n"));
    }
}
