package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderCommandTest {
    @TempDir
    Path folder;

    private Path original;

    @BeforeEach
    void makeImage() throws IOException {
        original = Run.picture(folder.resolve("a.png"), 40, 20);
        Files.createDirectory(folder.resolve("out"));
    }

    @Test
    void cropsThenReducesAndKeepsAlpha() throws IOException {
        Run run = Run.in(folder, "render", "a.png", "--out", "b.png", "--region", "12,0,16,8", "--size", "2");

        assertThat(run).isEqualTo(new Run(0, "", List.of()));
        BufferedImage result = read("b.png");
        assertThat(result.getRGB(0, 0, result.getWidth(), result.getHeight(), null, 0, 2))
                .containsExactly(0xffff0000, 0);
    }

    @Test
    void theLongestNamesAreShortenedAndKeptApart() throws IOException {
        String start = "x".repeat(251);
        Files.copy(original, folder.resolve(start + ".png"));
        Files.copy(original, folder.resolve(start + ".PNG"));

        Run run = Run.in(folder, "render", start + ".png", start + ".PNG", "--out", "out");

        assertThat(run.exit()).isZero();
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder(start + ".png", "x".repeat(247) + " (2).png");
    }

    @Test
    void neverEnlarges() throws IOException {
        Run.in(folder, "render", "a.png", "--out", "b.png", "--size", "500");

        assertThat(read("b.png").getWidth()).isEqualTo(40);
    }

    @Test
    void inputsOfOneNameAreBothKeptAndABadOneStopsNeither() throws IOException {
        Run.picture(folder.resolve("other/a.png"), 6, 6);

        Run run = Run.in(folder, "render", "a.png", "missing.png", "other/a.png", "--out", "out");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.errors()).hasSize(2).contains("vitrine: missing.png: no such file or folder");
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("a.png.png", "a.png (2).png");
        assertThat(read("out/a.png (2).png").getWidth()).isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png --out a.png", "a.png --out link.png", "a.png a.png.png --out ."})
    void noInputIsOverwritten(String arguments) throws IOException {
        Files.createSymbolicLink(folder.resolve("link.png"), original);
        Path second = Files.copy(original, folder.resolve("a.png.png"));
        byte[] before = Files.readAllBytes(original);

        Run run = Run.in(folder, ("render --size 4 " + arguments).split(" "));

        assertThat(run.errors()).singleElement().asString().contains("would overwrite an input");
        assertThat(original).hasBinaryContent(before);
        assertThat(second).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--region 30,0,11,5|the region does not lie inside its 40 x 20 pixels",
                "--page 2|there is no page 2",
                "--size 10|JPEG cannot keep its transparency"
            })
    void aFailureLeavesTheOldResultAndNothingElse(String options, String cause) throws IOException {
        Path old = Files.writeString(folder.resolve("out/b.jpg"), "old");

        Run run = Run.in(folder, ("render a.png --out out/b.jpg " + options).split(" "));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.errors())
                .singleElement()
                .asString()
                .startsWith("vitrine: a.png: ")
                .contains(cause);
        assertThat(old).hasContent("old");
        assertThat(old.getParent().toFile().list()).containsExactly("b.jpg");
    }

    @Test
    void writesJpegWhereTheNameAsksForIt() throws IOException {
        Run.in(folder, "render", "a.png", "--out", "b.JPG", "--region", "0,0,16,16");

        assertThat(Run.in(folder, "info", "b.JPG").lines()).contains("Format: JPEG", "Dimensions: 16 x 16");
    }

    private BufferedImage read(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile());
    }
}
