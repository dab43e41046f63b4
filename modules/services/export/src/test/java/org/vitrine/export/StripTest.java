package org.vitrine.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.export.api.ExportOptions;
import org.vitrine.export.api.ExportOptions.Form;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.source.api.Entry;

class StripTest {
    private static final ExportOptions STRIP = new ExportOptions(Form.FOLDER, OptionalInt.empty(), true);

    @TempDir
    Path folder;

    private Studio studio;

    @BeforeEach
    void openStudio() {
        studio = new Studio(folder);
    }

    @ParameterizedTest
    @CsvSource({"a.jpg, a.jpg", "a.png, a.png", "a.gif, a.gif", "a.webp, a.webp", "a.tif, a.png"})
    void metadataGoesAndPixelsStay(String name, String exported) throws IOException {
        Path file = studio.picture(name);
        studio.picture("thumb.jpg");
        exiftool(
                name,
                "-GPSLatitude=51.5",
                "-EXIF:Artist=secret",
                "-XMP:Title=secret",
                "-IPTC:City=secret",
                "-Comment=secret",
                "-ThumbnailImage<=thumb.jpg");
        Files.writeString(file, "secret trailer", StandardOpenOption.APPEND);
        assertThat(metadata(name)).contains("secret");

        assertThat(studio.export("out", STRIP, name).failed()).isEmpty();

        assertThat(metadata("out/" + exported)).isEmpty();
        assertThat(Files.readString(folder.resolve("out/" + exported), StandardCharsets.ISO_8859_1))
                .doesNotContain("secret");
        assertThat(pixels(shown("out/" + exported))).isEqualTo(pixels(shown(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.png"})
    void turnedPictureIsUprightWithoutItsOrientation(String name) throws IOException {
        studio.picture(name);
        exiftool(name, "-EXIF:Orientation#=6");

        studio.export("out", STRIP, name);

        BufferedImage stored = ImageIO.read(folder.resolve("out/" + name).toFile());
        assertThat(stored.getHeight()).isEqualTo(64);
        assertThat(new Color(stored.getRGB(16, 8)).getRed()).isGreaterThan(240);
        assertThat(metadata("out/" + name)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 64})
    void coloursStayRightWhetherOrNotItIsResized(int side) throws IOException {
        ICC_Profile swapped = ICC_Profile.getInstance(
                ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
        byte[] red = swapped.getData(ICC_Profile.icSigRedColorantTag);
        swapped.setData(ICC_Profile.icSigRedColorantTag, swapped.getData(ICC_Profile.icSigBlueColorantTag));
        swapped.setData(ICC_Profile.icSigBlueColorantTag, red);
        Files.write(folder.resolve("swapped.icc"), swapped.getData());
        studio.picture("a.jpg");
        exiftool("a.jpg", "-ICC_Profile<=swapped.icc");

        studio.export("out", new ExportOptions(Form.FOLDER, OptionalInt.of(side), true), "a.jpg");

        assertThat(shown("out/a.jpg").getWidth()).isEqualTo(side);
        assertThat(new Color(shown("out/a.jpg").getRGB(4, 4)).getBlue()).isGreaterThan(240);
    }

    @Test
    void resizingAloneKeepsMetadataTurnsOnceAndNeverEnlarges() throws IOException {
        studio.picture("a.jpg");
        exiftool("a.jpg", "-EXIF:Orientation#=6", "-EXIF:Artist=me");

        studio.export("small", new ExportOptions(Form.FOLDER, OptionalInt.of(16), false), "a.jpg");
        studio.export("large", new ExportOptions(Form.FOLDER, OptionalInt.of(640), false), "a.jpg");

        assertThat(studio.run("exiftool", "-T", "-ImageSize", "-Orientation#", "-Artist", "small/a.jpg"))
                .isEqualTo("8x16\t1\tme\n");
        assertThat(folder.resolve("large/a.jpg")).hasSameBinaryContentAs(folder.resolve("a.jpg"));
    }

    private void exiftool(String name, String... assignments) throws IOException {
        studio.run(Stream.concat(Stream.of("exiftool", "-overwrite_original", name), Stream.of(assignments))
                .toArray(String[]::new));
    }

    private String metadata(String name) throws IOException {
        return studio.run(
                "exiftool", "-EXIF:all", "-XMP:all", "-IPTC:all", "-Comment", "-ThumbnailImage", "-Warning", name);
    }

    private BufferedImage shown(String name) throws IOException {
        Entry image = studio.entry(name);
        Size size = ImageProvider.getDefault().describe(image, 0).size();
        return ImageProvider.getDefault()
                .render(image, 0, Region.of(size), size)
                .image();
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
