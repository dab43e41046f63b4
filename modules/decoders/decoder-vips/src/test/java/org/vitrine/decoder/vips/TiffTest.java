package org.vitrine.decoder.vips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

class TiffTest extends Fixtures {

    @ParameterizedTest
    @ValueSource(strings = {"", ",subifd", ",bigtiff", ",bigtiff,subifd"})
    void aSixteenBitPyramidIsOneImageWithLevels(String options) throws IOException {
        quarters(1001, 601);
        run("vips colourspace quarters.png a.tif[tile,pyramid" + options + "] rgb16");
        TiledImage image = open("a.tif");

        assertThat(image.pages()).isEqualTo(1);
        assertThat(image.info(0).isTiled()).isTrue();
        assertThat(image.info(0).levels()).startsWith(new Size(1001, 601), new Size(500, 300), new Size(250, 150));
        Pixels green = image.read(0, 2, new Region(200, 10, 50, 20));
        assertThat(green.channels()).extracting(channel -> channel.get(0)).containsExactly(0, 65535, 0);
    }

    @Test
    void pagesOfDifferentSizesStayPages() throws IOException {
        run("convert -size 80x40 xc:red -size 40x20 xc:blue -type truecolor -depth 8 a.tif");
        TiledImage image = open("a.tif");

        assertThat(image.pages()).isEqualTo(2);
        assertThat(image.info(1).levels()).containsExactly(new Size(40, 20));
        assertThat(corners(image.read(1, 0, new Region(0, 0, 40, 20)))).containsOnly(BLUE);
    }

    @Test
    void aCompressedCopyOfAnImageJFileKeepsItsScale() throws IOException {
        run("convert -size 80x40 xc:gray -density 4x2 -compress lzw a.tif");
        Files.writeString(folder.resolve("description"), "ImageJ=1.54\nunit=micron\n");
        run("exiftool -ImageDescription<=description a.tif");

        assertThat(open("a.tif").info(0).calibration()).isEqualTo(new Calibration(0.25, 0.5, "µm", 0, 1, ""));
    }

    @Test
    void aSlideIsCalibratedThroughOpenSlideAndInsideAnArchive() throws IOException {
        quarters(1024, 512);
        run("vips copy quarters.png a.tif[tile,pyramid,compression=jpeg]");
        Files.writeString(folder.resolve("description"), "Aperio Image Library\n1024x512|AppMag = 20|MPP = 0.25");
        run("exiftool -ImageDescription<=description a.tif");
        Files.move(folder.resolve("a.tif"), folder.resolve("a [level=1].svs"));
        StoredPicture file = new StoredPicture(
                new VipsInstallation(HostSystem.LINUX, Map.of()).find().orElseThrow(),
                VipsLoader.OPENSLIDE,
                Bytes.of(folder.resolve("a [level=1].svs")));

        try (Bytes bytes = file.bytes();
                TiledImage direct = new VipsFile(Slides.throughOpenSlide(file))) {
            for (TiledImage image :
                    List.of(direct, open("a [level=1].svs"), open("a.svs", Bytes.of(content("a [level=1].svs"))))) {
                assertThat(image.info(0).format()).isEqualTo(VipsFormats.SLIDE);
                assertThat(image.info(0).calibration()).isEqualTo(new Calibration(0.25, 0.25, "µm", 0, 1, ""));
                assertThat(image.info(0).levels()).startsWith(new Size(1024, 512), new Size(512, 256));
                assertThat(corners(image.read(0, 1, new Region(0, 0, 512, 256))))
                        .containsExactly(RED, GREEN, BLUE, WHITE);
            }
        }
    }

    @Test
    void threadsReadExactTilesUntilTheImageIsClosedUnderThem() throws Exception {
        paint("a.png", 1024, 1024, (x, y) -> x << 12 | y);
        run("vips copy a.png a.tif[tile,compression=deflate]");
        TiledImage image = open("a.tif");
        CountDownLatch reads = new CountDownLatch(200);
        ExecutorService threads = Executors.newFixedThreadPool(6);
        List<Future<?>> readers = IntStream.range(0, 6)
                .<Future<?>>mapToObj(seed -> threads.submit(() -> readForEver(image, new Random(seed), reads)))
                .toList();
        threads.shutdown();
        assertThat(reads.await(1, TimeUnit.MINUTES)).isTrue();
        image.close();

        for (Future<?> reader : readers) {
            assertThatThrownBy(reader::get).hasRootCauseMessage("the image was closed");
        }
    }

    private static Void readForEver(TiledImage image, Random random, CountDownLatch reads) throws IOException {
        while (true) {
            int x = random.nextInt(824);
            int y = random.nextInt(824);
            Pixels tile = image.read(0, 0, new Region(x, y, 200, 200));
            assertThat(tile.channels().get(0).get(199, 199) & WHITE).isEqualTo((x + 199) << 12 | (y + 199));
            reads.countDown();
        }
    }
}
