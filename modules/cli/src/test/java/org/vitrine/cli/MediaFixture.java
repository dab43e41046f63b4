package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.storage.SharedSettings;

/** A folder in which ffmpeg, libvips, ImageMagick and exiftool make files, and judge what Vitrine makes of them. */
abstract class MediaFixture {

    /** The quarters of quarters.png, row by row. They are dull enough to fit into any colour space. */
    static final List<Integer> QUARTERS = List.of(0xc83232, 0x32b450, 0x3246c8, 0xe6d23c);

    @TempDir
    Path folder;

    @BeforeEach
    void paintQuarters() throws IOException {
        BufferedImage image = new BufferedImage(96, 64, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 96 * 64; i++) {
            image.setRGB(i % 96, i / 96, QUARTERS.get(i / 96 / 32 * 2 + i % 96 / 48));
        }
        ImageIO.write(image, "png", folder.resolve("quarters.png").toFile());
    }

    @AfterEach
    void useLibvipsAgain() throws IOException {
        SharedSettings.current().setUsesLibvips(true);
    }

    String shell(String line) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("bash", "-euc", line)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("MAGICK_THREAD_LIMIT", "1");
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue())
                .as("%s: %s", line, output)
                .isZero();
        return output.strip();
    }

    void ffmpeg(String arguments) throws IOException {
        shell("ffmpeg -v error -y " + arguments);
    }

    /** Runs a command that must succeed without a warning. */
    Run vitrine(String... arguments) {
        Run run = Run.in(folder, arguments);
        assertThat(run.errors()).isEmpty();
        assertThat(run.exit()).isZero();
        return run;
    }

    BufferedImage render(String name, String... options) throws IOException {
        vitrine(Stream.concat(Stream.of("render", name, "--out", "rendered.png"), Stream.of(options))
                .toArray(String[]::new));
        return ImageIO.read(folder.resolve("rendered.png").toFile());
    }

    static void assertQuarters(BufferedImage image, int levels, int... order) {
        for (int quarter = 0; quarter < 4; quarter++) {
            int seen = image.getRGB(
                    image.getWidth() * (1 + quarter % 2 * 2) / 4, image.getHeight() * (1 + quarter / 2 * 2) / 4);
            assertColour(seen, 0xff000000 | QUARTERS.get(order.length == 0 ? quarter : order[quarter]), levels);
        }
    }

    static void assertColour(int seen, int expected, int levels) {
        for (int shift = 0; shift < 32; shift += 8) {
            assertThat((seen >> shift) & 0xff)
                    .as("%08x for %08x", seen, expected)
                    .isCloseTo((expected >> shift) & 0xff, within(levels));
        }
    }

    /** Replaces bytes that occur once, with one character for each byte. */
    void patch(String name, String regex, UnaryOperator<String> change) throws IOException {
        String content = Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
        Matcher found = Pattern.compile(regex, Pattern.DOTALL).matcher(content);
        assertThat(found.find()).as(regex).isTrue();
        Files.writeString(
                folder.resolve(name),
                content.substring(0, found.start()) + change.apply(found.group()) + content.substring(found.end()),
                StandardCharsets.ISO_8859_1);
    }
}
