package org.vitrine.decoder.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.decoder.builtin.input.UnreadableException;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

class DamageTest {
    private static final String OPAQUE = "-alpha off -depth 8 -resize 400% ";

    private Workshop workshop;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workshop = new Workshop(folder);
    }

    @ParameterizedTest
    @CsvSource({"-interlace JPEG, a.jpg", "-interlace PNG, a.png"})
    void theStartOfAProgressiveFileIsTheWholePictureCoarsely(String options, String name) throws IOException {
        TiledImage image = Opened.image(workshop.cut(workshop.scene(OPAQUE + options, name), 0.6));

        assertThat(workshop.differences(Opened.page(image, 0), name).getAverage())
                .isLessThan(2);
        assertThat(image.warning().orElseThrow()).contains("cut off");
    }

    @ParameterizedTest
    @CsvSource({"a.jpg, 0", "a.png, 0", "a.gif, 0", "a.ppm, 0", "a.webp, 0", "BMP3:a.bmp, 204"})
    void aCutOffFileKeepsTheRowsThatItHas(String target, int top) throws IOException {
        Path whole = workshop.scene(OPAQUE, target);
        TiledImage image = Opened.image(workshop.cut(whole, 0.5));

        Pixels kept = image.read(0, 0, new Region(0, top, 300, 8));

        assertThat(workshop.difference(kept, whole.getFileName() + " -crop 300x8+0+" + top))
                .isLessThan(10);
        assertThat(image.warning().orElseThrow()).contains("cut off");
    }

    @Test
    void aBadStripLeavesTheOthersInPlace() throws IOException {
        Path whole = workshop.scene(OPAQUE + "-compress Zip -define tiff:rows-per-strip=8", "a.tif");
        byte[] bytes = Files.readAllBytes(whole);
        Arrays.fill(bytes, 8, 40, (byte) 0xff);
        TiledImage image = Opened.image(Bytes.of(bytes), "tif");

        Pixels pixels = Opened.page(image, 0);

        assertThat(workshop.difference(pixels, "a.tif -fill black -draw rectangle\t0,0,299,7"))
                .isZero();
        assertThat(image.warning().orElseThrow()).contains("damaged");
    }

    @Test
    void aBrokenLastScanLeavesThePictureOfThoseBeforeIt() throws IOException {
        byte[] bytes = Files.readAllBytes(workshop.scene(OPAQUE + "-interlace JPEG", "a.jpg"));
        int lastScan = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("\u00ff\u00da");
        bytes[lastScan + 4] = 9;
        TiledImage image = Opened.image(Bytes.of(bytes), "jpg");

        assertThat(workshop.difference(Opened.page(image, 0), "a.jpg")).isLessThan(20);
        assertThat(image.warning()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "a.jpg, 30",
        "a.png, 45",
        "a.gif, 20",
        "BMP3:a.bmp, 54",
        "a.webp, 21",
        "a.psd, 30",
        "a.ppm, 20",
        "a.tif, 99"
    })
    void aFileWithNoPixelsSaysSoPlainly(String target, int length) throws IOException {
        Bytes start = Bytes.of(Arrays.copyOf(Files.readAllBytes(workshop.scene(OPAQUE, target)), length));

        assertThatIOException()
                .isThrownBy(() -> Opened.page(Opened.image(start, ""), 0))
                .withMessage("the file is cut off, and none of the picture can be read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.png", "a.gif", "a.bmp", "a.webp", "a.psd", "a.ppm", "a.tif"})
    void aLostConnectionOrAnInterruptIsAFailureAndNotDamage(String name) throws IOException {
        WatchedBytes bytes = new WatchedBytes(workshop.scene(OPAQUE, name));
        TiledImage image = Opened.image(bytes, "");

        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> Opened.page(image, 0)).isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
        bytes.failAfter(bytes.size() / 4);
        assertThatIOException().isThrownBy(() -> Opened.page(image, 0)).withMessage("connection lost");
        assertThat(image.warning()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "-interlace JPEG, a.jpg",
        "-interlace PNG, a.png",
        "-colors 9, a.gif",
        "-colors 9, a.bmp",
        "-quality 50, a.webp",
        "-compress RLE, a.psd",
        "-compress None, a.ppm",
        "-compress LZW, a.tif",
        "-alpha off -compress JPEG -define tiff:tile-geometry=16x16, a.tif"
    })
    void scrambledBytesGiveAWholePictureOrAWordedRefusal(String options, String name) throws IOException {
        byte[] intact = Files.readAllBytes(workshop.scene("-depth 8 -resize 20x20 " + options, name));
        Random random = new Random(3);
        for (int round = 0; round < Integer.getInteger("rounds", 60); round++) {
            byte[] bytes = intact.clone();
            for (int i = 0; i < 3; i++) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            try {
                TiledImage image = Opened.image(Bytes.of(bytes), "");
                if (image.info(0).size().area() < 100_000) {
                    assertThat(Opened.page(image, 0).size())
                            .isEqualTo(image.info(0).levels().get(0));
                }
            } catch (IOException e) {
                assertThat(e)
                        .as("round %d", round)
                        .satisfiesAnyOf(
                                refusal -> assertThat(refusal).isInstanceOf(UnreadableException.class),
                                refusal -> assertThat(refusal).hasMessage("not identified"));
            }
        }
    }
}
