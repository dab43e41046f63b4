package org.vitrine.decoder.vips;

import static org.assertj.core.api.Assertions.assertThat;

import ij.process.ShortProcessor;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

class PixelsTest extends Fixtures {

    @ParameterizedTest
    @CsvSource({"jpg,JPEG", "png,PNG", "webp,WebP", "tif,TIFF", "heic,HEIC", "avif,AVIF", "jxl,JPEG XL", "jp2,JPEG 2000"
    })
    void everyFormatOpensByContentFromAFileOrFromMemory(String extension, String format) throws IOException {
        quarters(96, 64);
        run("vips copy quarters.png a." + extension);
        Files.write(folder.resolve("é [shrink=2].gif[page=3]"), content("a." + extension));

        for (TiledImage image :
                List.of(open("é [shrink=2].gif[page=3]"), open("a", Bytes.of(content("a." + extension))))) {
            assertThat(image.info(0).format().name()).isEqualTo(format);
            assertThat(image.info(0).size()).isEqualTo(new Size(96, 64));
            assertThat(corners(whole(image))).containsExactly(RED, GREEN, BLUE, WHITE);
            assertThat(image.warning()).isEmpty();
        }
    }

    @Test
    void jpegOrientationIsReportedAndNotApplied() throws IOException {
        quarters(96, 64);
        run("vips copy quarters.png a.jpg");
        run(IntStream.rangeClosed(1, 8)
                .mapToObj(value -> "-Orientation#=" + value + " -o " + value + ".jpg a.jpg")
                .collect(Collectors.joining(" -execute ", "exiftool ", "")));

        for (int value = 1; value <= 8; value++) {
            TiledImage image = open(value + ".jpg");
            assertThat(image.info(0).orientation()).isEqualTo(Orientation.ofExif(value));
            assertThat(corners(whole(image))).containsExactly(RED, GREEN, BLUE, WHITE);
            assertThat(corners(reduced(image, new Size(24, 16)).orElseThrow()))
                    .containsExactly(RED, GREEN, BLUE, WHITE);
        }
    }

    @Test
    void aRotatedHeifWithAnExifOrientationIsRotatedOnce() throws IOException {
        quarters(96, 64);
        run("vips copy quarters.png a.heic");
        run("exiftool -IFD0:Orientation#=6 a.heic");
        // libvips writes no rotation, so the optional box of bit depths becomes three turns to the left.
        String plain = new String(content("a.heic"), StandardCharsets.ISO_8859_1);
        TiledImage image =
                open("a.heic", Bytes.of(plain.replace("pixi\0", "irot\3").getBytes(StandardCharsets.ISO_8859_1)));

        assertThat(image.info(0).orientation()).isEqualTo(Orientation.UPRIGHT);
        assertThat(corners(whole(image))).containsExactly(BLUE, RED, WHITE, GREEN);
    }

    @Test
    void aRotatedJpegXlWithAnExifOrientationIsRotatedOnce() throws IOException {
        quarters(96, 64);
        run("vips copy quarters.png a.jpg");
        run("exiftool -Orientation#=6 a.jpg");
        run("cjxl a.jpg a.jxl");
        TiledImage image = open("a.jxl");

        assertThat(image.info(0).orientation()).isEqualTo(Orientation.UPRIGHT);
        assertThat(image.info(0).size()).isEqualTo(new Size(64, 96));
        assertThat(corners(whole(image))).containsExactly(BLUE, RED, WHITE, GREEN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.jpg[profile=cmyk]", "a.tif", "a.tif[profile=cmyk]"})
    void cmykBecomesPrintColours(String target) throws IOException {
        quarters(96, 64);
        run("convert quarters.png -colorspace CMYK inks.tif");
        run("vips copy inks.tif " + target);
        TiledImage image = open(target.substring(0, 5));

        assertThat(image.info(0).profile()).isEmpty();
        assertThat(whole(image).hasAlpha()).isFalse();
        assertThat(corners(whole(image))).containsExactly(RED, GREEN, BLUE, WHITE);
    }

    @Test
    void labBecomesSrgb() throws IOException {
        quarters(96, 64);
        run("vips colourspace quarters.png a.tif labs");

        assertThat(corners(whole(open("a.tif")))).containsExactly(RED, GREEN, BLUE, WHITE);
    }

    @Test
    void anRgbProfileIsHandedOverWithUntouchedPixels() throws IOException {
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        Files.write(folder.resolve("linear.icc"), profile);
        paint("a.png", 8, 8, (x, y) -> 0x804020);
        run("vips copy a.png a.tif[profile=linear.icc]");
        TiledImage image = open("a.tif");

        assertThat(image.info(0).profile().orElseThrow()).isEqualTo(profile);
        assertThat(whole(image).channels().get(0).get(0)).isEqualTo(0xff804020);
    }

    @Test
    void sixteenBitGreyKeepsFaintText() throws IOException {
        ShortProcessor text = new ShortProcessor(8, 8);
        text.set(3, 4, 20);
        ImageIO.write(
                text.get16BitBufferedImage(), "png", folder.resolve("a.png").toFile());

        assertThat(whole(open("a.png")).channels().get(0).getPixels()).isEqualTo(text.getPixels());
    }

    @Test
    void transparencyIsKeptAndNotPremultiplied() throws IOException {
        BufferedImage picture = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
        int[] argb = {0, 0xff000000, 0x40ff8000};
        picture.setRGB(0, 0, 3, 1, argb, 0, 3);
        ImageIO.write(picture, "png", folder.resolve("a.png").toFile());
        run("vips colourspace a.png grey.png b-w");

        assertThat(whole(open("a.png")).hasAlpha()).isTrue();
        assertThat(whole(open("a.png")).channels().get(0).getPixels()).isEqualTo(argb);
        assertThat(whole(open("grey.png")).channels().get(1).getPixels()).isEqualTo(new byte[] {0, -1, 0x40});
    }

    @ParameterizedTest
    @CsvSource({"char,8", "short,16", "int,32", "float,32"})
    void signedAndFloatSamplesKeepTheirValues(String type, int depth) throws IOException {
        Files.writeString(folder.resolve("a.csv"), "-100,100\n");
        run("vips cast a.csv a.tif " + type);
        TiledImage image = open("a.tif");

        Pixels pixels = whole(image);
        assertThat(pixels.bitDepth()).isEqualTo(depth);
        assertThat(image.info(0).calibration().valueOf(pixels.channels().get(0).getf(0)))
                .isEqualTo(-100);
    }

    @Test
    void aFileThatChangesIsReadAfresh() throws IOException {
        paint("a.png", 4, 4, (x, y) -> RED);
        assertThat(pure(whole(open("a.png")), 0, 0)).isEqualTo(RED);
        paint("a.png", 4, 4, (x, y) -> BLUE);
        assertThat(pure(whole(open("a.png")), 0, 0)).isEqualTo(BLUE);
    }
}
