package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.catalog.api.Catalog;

class MarkCommandsTest {
    @TempDir
    Path folder;

    // The catalog outlasts a run, so each test searches for a tag of its own.
    private final String tag = UUID.randomUUID().toString();

    @BeforeEach
    void makePictures() throws IOException {
        Run.picture(folder.resolve("a.png"), 40, 20);
        Run.picture(folder.resolve("b.png"), 20, 20);
    }

    @AfterEach
    void forgetThem() throws IOException {
        Catalog.getDefault().forget(folder.toUri());
    }

    @Test
    void sidecarsAreThereWhenTheCommandEnds() throws IOException {
        Files.writeString(folder.resolve("b.png.xmp"), "<broken");
        Catalog.getDefault().setWritesSidecars(true);
        try {
            assertThat(run("mark", "a.png", "b.png", "--tag", tag).toString()).contains("sidecar was not written");
            assertThat(folder.resolve("a.png.xmp")).content().contains(tag);
        } finally {
            Catalog.getDefault().setWritesSidecars(false);
        }
    }

    @Test
    void marksShowInInfoAndSearch() throws IOException {
        assertThat(run(
                        "mark",
                        "a.png",
                        "--favourite",
                        "--rating",
                        "-1",
                        "--label",
                        "Red",
                        "--tag",
                        tag,
                        "--tag",
                        "x",
                        "--note",
                        "Été"))
                .isEqualTo(new Run(0, "", List.of()));
        run("mark", "a.png", "--untag", "X");

        assertThat(run("info", "a.png", "--json").json())
                .containsEntry("/favourite", "true")
                .containsEntry("/rating", "-1")
                .containsEntry("/label", "Red")
                .containsEntry("/tags/0", tag)
                .doesNotContainKey("/tags/1")
                .containsEntry("/note", "Été");
        assertThat(run("info", "a.png").lines()).contains("Rating: rejected", "Note: Été");
        assertThat(run("search", "ete tag:" + tag, "--json").json())
                .containsEntry("/0/name", "a.png")
                .containsEntry("/0/kind", "image");
        run("mark", "a.png", "--no-favourite");
        assertThat(run("search", "is:favourite", "tag:" + tag).lines()).isEmpty();
    }

    @Test
    void jsonGivesLeavesAndPathsAndALeafRemovesItsTag() throws IOException {
        run("mark", "a.png", "--tag", tag + " | Heron", "--tag", tag + "|Owl");

        assertThat(run("info", "a.png", "--json").json())
                .containsEntry("/tags/0", "Heron")
                .containsEntry("/tagPaths/0", tag + "|Heron");
        assertThat(run("search", "tag:" + tag).lines()).hasSize(1);
        assertThat(run("list", "marks:/tags/" + tag).lines()).containsExactly("Heron/", "Owl/", "a.png");
        assertThat(run("list", "marks:/tags/" + tag + "|Owl").lines()).containsExactly("a.png");

        run("mark", "a.png", "--untag", "heron");
        assertThat(run("info", "a.png").lines()).contains("Tags: " + tag + "|Owl");
    }

    @Test
    void rotationsAddUpOutlastOtherMarksAndShowInRender() throws IOException {
        run("mark", "a.png", "--rotate", "180");
        run("mark", "a.png", "--rotate", "270");
        run("mark", "a.png", "--rating", "2");

        assertThat(run("info", "a.png", "--json").json()).containsEntry("/rotation", "90");
        assertThat(run("render", "a.png", "--out", "c.png", "--region", "10,0,30,20"))
                .isEqualTo(new Run(0, "", List.of()));
        BufferedImage rendered = ImageIO.read(folder.resolve("c.png").toFile());
        assertThat(List.of(rendered.getWidth(), rendered.getHeight())).containsExactly(20, 30);
        assertThat(List.of(rendered.getRGB(19, 9), rendered.getRGB(19, 10))).containsExactly(0xffff0000, 0);
    }

    @Test
    void anotherAngleIsWrongUsage() {
        Run run = run("mark", "a.png", "--rotate", "45");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.errors()).first().asString().contains("--rotate is 90, 180 or 270, not 45");
    }

    @Test
    void ratingsSortAListing() {
        run("mark", "a.png", "--rating", "5");
        assertThat(run("list", ".", "--sort", "rating").lines()).containsExactly("b.png", "a.png");
    }

    @Test
    void badInputsAreNamedAndTheOthersAreMarked() {
        Run run = run("mark", "missing.png", ".", "b.png", "--tag", tag);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.errors())
                .containsExactly("vitrine: missing.png: no such file or folder", "vitrine: .: not an image or a video");
        assertThat(run("search", "tag:" + tag).lines())
                .singleElement()
                .asString()
                .endsWith("b.png");
    }

    @Test
    void anUnreadableSidecarIsAWarning() throws IOException {
        Files.writeString(folder.resolve("a.xmp"), "<x");
        Run run = run("info", "a.png");
        assertThat(run.exit()).isZero();
        assertThat(run.errors()).anyMatch(line -> line.contains("a.xmp: warning: not valid XMP"));
    }

    @Test
    void anExportBringsMarksBack() {
        run("mark", "a.png", "--tag", tag);
        assertThat(run("catalog", "export", "marks.json").exit()).isZero();
        run("mark", "a.png", "--untag", tag);
        assertThat(run("catalog", "import", "marks.json").exit()).isZero();
        assertThat(run("search", "tag:" + tag).lines()).hasSize(1);
        assertThat(run("catalog", "import", "a.png").errors())
                .singleElement()
                .asString()
                .contains("a.png: not a valid catalog export");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mark a.png",
                "mark a.png --rating 6",
                "mark a.png --favourite --no-favourite",
                "search",
                "catalog erase x"
            })
    void wrongUsageExitsWithTwo(String line) {
        assertThat(run(line.split(" ")).exit()).isEqualTo(2);
    }

    private Run run(String... arguments) {
        return Run.in(folder, arguments);
    }
}
