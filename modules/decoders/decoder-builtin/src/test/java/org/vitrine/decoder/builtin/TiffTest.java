package org.vitrine.decoder.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

class TiffTest {
    private Workshop workshop;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workshop = new Workshop(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",subifd", ",bigtiff"})
    void aSixteenBitPyramidIsOneImageWithLevels(String option) throws IOException {
        workshop.scene("-alpha off -colorspace Gray", "a.png");
        workshop.run(
                "vips copy a.png a.tif[tile,tile-width=16,tile-height=16,pyramid,compression=deflate" + option + "]");
        workshop.run("vips tiffload a.tif level.png " + (option.equals(",subifd") ? "--subifd 0" : "--page 1"));
        TiledImage image = Opened.image(workshop.folder().resolve("a.tif"));

        assertThat(image.pages()).isOne();
        assertThat(image.info(0).isTiled()).isTrue();
        assertThat(image.info(0).levels()).startsWith(Workshop.SIZE, new Size(37, 26), new Size(18, 13));
        Pixels region = image.read(0, 1, new Region(9, 5, 28, 20));
        assertThat(region.bitDepth()).isEqualTo(16);
        assertThat(workshop.difference(region, "level.png -crop 28x20+9+5")).isLessThan(0.001);
    }

    @Test
    void aRegionReadsOnlyItsTiles() throws IOException {
        workshop.run("vips black a.tif[tile,tile-width=64,tile-height=64] 1024 1024");
        WatchedBytes bytes = new WatchedBytes(workshop.folder().resolve("a.tif"));
        TiledImage image = Opened.image(bytes, "tif");

        bytes.forget();
        image.read(0, 0, new Region(500, 512, 64, 64));

        assertThat(bytes.count()).isBetween(2L * 64 * 64, 3L * 64 * 64);
    }

    @Test
    void subsampledJpegTilesAreConvertedFromYcc() throws IOException {
        workshop.scene("-alpha off -depth 8", "a.png");
        workshop.run("vips copy a.png a.tif[tile,tile-width=32,tile-height=32,compression=jpeg,Q=80]");
        Pixels region = Opened.image(workshop.folder().resolve("a.tif")).read(0, 0, new Region(20, 20, 55, 33));

        assertThat(workshop.difference(region, "a.tif -crop 55x33+20+20")).isLessThan(4);
    }

    @Test
    void oldStyleJpegOpens() throws IOException {
        byte[] jpeg = workshop.jpeg(32, 16, 0xc04020);
        TiffBuilder tiff = new TiffBuilder();
        int start = tiff.block(jpeg);
        int ifd = tiff.directory(
                0,
                256,
                32,
                257,
                16,
                258,
                8,
                259,
                6,
                262,
                6,
                273,
                start,
                277,
                3,
                279,
                jpeg.length,
                513,
                start,
                514,
                jpeg.length);

        Opened.assertColour(Opened.pixels(workshop.write("a.tif", tiff.build(ifd))), 31, 15, 0xc04020, 4);
    }

    @Test
    void aSmallerPageOfADocumentIsAPageAndNotALevel() throws IOException {
        TiledImage image =
                Opened.image(workshop.convert("-size 80x60 xc:white -size 40x30 xc:black -compress Group4", "a.tif"));

        assertThat(image.pages()).isEqualTo(2);
        Opened.assertColour(Opened.page(image, 0), 79, 59, 0xffffff, 0);
        Opened.assertColour(Opened.page(image, 1), 39, 29, 0x000000, 0);
    }

    @Test
    void anAperioSlideIsOnePageWithItsScale() throws IOException {
        TiffBuilder tiff = new TiffBuilder();
        int data = tiff.block(new byte[64 * 64]);
        int label = tiff.directory(0, 256, 10, 257, 30, 258, 8, 273, data);
        int level = tiff.directory(label, 256, 16, 257, 16, 258, 8, 322, 16, 323, 16, 324, data);
        int thumbnail = tiff.directory(level, 256, 8, 257, 8, 258, 8, 273, data);
        int base = tiff.directory(
                thumbnail,
                256,
                64,
                257,
                64,
                258,
                8,
                270,
                "Aperio Image Library|MPP = 0.2520|",
                322,
                64,
                323,
                64,
                324,
                data);
        TiledImage image = Opened.image(Bytes.of(tiff.build(base)), "svs");

        assertThat(image.pages()).isOne();
        assertThat(image.info(0).levels()).containsExactly(new Size(64, 64), new Size(16, 16));
        assertThat(image.info(0).calibration()).isEqualTo(new Calibration(0.252, 0.252, "µm", 0, 1, ""));
        assertThat(image.reduced(0, new Size(6, 6)).orElseThrow().width()).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({"72, 2, 0", "300, 2, 0", "1200, 2, 0", "118, 3, 0", "0, 3, 0", "20000, 1, 0", "20000, 3, 0.5"})
    void onlyAResolutionFinerThanPrintIsAScale(int resolution, int unit, double micrometres) throws IOException {
        Calibration scale =
                onePixel(8, 1, new byte[1], 282, resolution, 296, unit).info(0).calibration();

        assertThat(scale.hasLengths() ? scale.pixelWidth() : 0).isCloseTo(micrometres, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "8, 2, 9c, -100",
        "16, 2, 18fc, -1000",
        "32, 2, c0bdf0ff, -1000000",
        "32, 1, 00000080, 2147483648",
        "32, 3, 000020c0, -2.5",
        "64, 3, 000000000000f83f, 1.5",
        "12, 1, abc0, 2748"
    })
    void samplesKeepTheirTrueValues(int bits, int format, String stored, double value) throws IOException {
        TiledImage image = onePixel(bits, format, HexFormat.of().parseHex(stored));

        assertThat(image.info(0)
                        .calibration()
                        .valueOf(Opened.page(image, 0).channels().get(0).getf(0)))
                .isEqualTo(value);
    }

    @Test
    void twelveBitSamplesSpanTheirOwnRange() throws IOException {
        assertThat(onePixel(12, 1, new byte[2]).info(0).displayRange()).contains(new Range(0, 4095));
    }

    @Test
    void anUnknownCompressionIsNamed() {
        assertThatIOException()
                .isThrownBy(() -> onePixel(8, 1, new byte[1], 259, 50000))
                .withMessageContaining("compression 50000");
    }

    @Test
    void directoriesThatFormALoopEnd() throws IOException {
        TiffBuilder tiff = new TiffBuilder();
        int self = tiff.block(new byte[2]) + 2;

        assertThat(Opened.image(Bytes.of(tiff.build(tiff.directory(self, 256, 1, 257, 1, 273, 8))), "tif")
                        .pages())
                .isOne();
    }

    private static TiledImage onePixel(int bits, int format, byte[] stored, Object... more) throws IOException {
        TiffBuilder tiff = new TiffBuilder();
        Stream<Object> usual = Stream.of(256, 1, 257, 1, 258, bits, 262, 1, 273, tiff.block(stored), 339, format);
        return Opened.image(
                Bytes.of(tiff.build(
                        tiff.directory(0, Stream.concat(usual, Stream.of(more)).toArray()))),
                "tif");
    }
}
