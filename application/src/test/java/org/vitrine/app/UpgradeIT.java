package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens the home that each release left after {@code scripts/record-home} had used it. */
class UpgradeIT {
    /** Where the homes were recorded. Their marks and journals hold absolute paths. */
    private static final Path ROOT = Path.of("/tmp/vitrine-upgrade");

    private static final Point PICTURE = Screen.at(Screen.whole(), 0.55, 0.55);

    /** Two checkouts may be tested at once, and must take turns with the one place. */
    private FileChannel turn;

    private Launcher launcher;

    static List<Path> homes() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/homes"))) {
            return files.filter(file -> file.toString().endsWith(".tar.gz"))
                    .sorted()
                    .toList();
        }
    }

    @AfterEach
    void cleanUp() throws Exception {
        try {
            launcher.killAll();
        } finally {
            Fixtures.run(ROOT.getParent(), "rm", "-rf", ROOT.toString());
            turn.close();
        }
    }

    @ParameterizedTest
    @MethodSource("homes")
    void marksRegionsAndSavedSearchesAreWhole(Path home) throws Exception {
        unpack(home);

        assertThat(output("info", "photos/red.png", "--json").replaceAll("\\s*([:,\\[\\]])\\s*", "$1"))
                .contains("\"favourite\":true", "\"rating\":5", "\"Green\"", "[\"herons\",\"Mühle\"]", "Am Wehr,früh");
        assertThat(output("search", "rating:3"))
                .contains("album.zip", "red.png")
                .hasLineCount(1);
        assertThat(output("search", "tag:moved")).contains("sorted/yellow.png").hasLineCount(1);
        assertThat(output("list", "marks:/saved/Best")).contains("red.png").hasLineCount(1);
        output("catalog", "export", "marks.json");
        assertThat(Files.readString(ROOT.resolve("marks.json")).replaceAll("\\s|\\.0\\b", ""))
                .contains("\"shape\":\"ellipse\",\"points\":[[10,20],[90.5,60]],\"name\":\"eye\"");
    }

    @ParameterizedTest
    @MethodSource("homes")
    void fileOperationsCanStillBeUndone(Path home) throws Exception {
        unpack(home);

        for (String restored : List.of("photos/black.png", "photos/white.png", "photos/yellow.png")) {
            assertThat(ROOT.resolve(restored)).doesNotExist();
            output("files", "undo");
            assertThat(ROOT.resolve(restored)).exists();
        }
        assertThat(output("search", "tag:moved")).contains("photos/yellow.png").hasLineCount(1);
    }

    @ParameterizedTest
    @MethodSource("homes")
    void theOfflineCopyAndThePluginStillWork(Path home) throws Exception {
        unpack(home);

        assertThat(output("list", "http://127.0.0.1:47913/gallery.json").lines())
                .containsExactly("cyan.png", "magenta.png");
        assertThat(colourOf("http://127.0.0.1:47913/magenta.png")).isEqualTo(Color.MAGENTA);
        assertThat(colourOf("keeper:/kept.png")).isEqualTo(Color.BLUE);
        assertThat(launcher.run("files", "trash", "photos/green.png").err()).contains("the keeper says no");
        assertThat(ROOT.resolve("photos/green.png")).exists();
    }

    @ParameterizedTest
    @MethodSource("homes")
    void theWindowKeepsItsLayoutKeysAndSettings(Path home) throws Exception {
        unpack(home);
        Screen screen = new Screen();
        Process window = launcher.start("photos/blue.png");
        // The stored layout may show the same picture first. It reaches so far left only once the panels have gone.
        screen.awaitColour(Color.BLUE, new Point(330, PICTURE.y));
        screen.press("F4");
        screen.awaitColour(Color.BLUE, new Point(780, PICTURE.y));

        // The user gave F12 to the purple label, and turned on Advance After Marking.
        screen.press("F12");
        screen.awaitColour(Color.GREEN, PICTURE);
        Eventually.holds(
                "the label is stored", () -> output("search", "label:purple").contains("blue.png"));

        // The first swatch of the Regions panel, which is there only while the user's closed Properties stays closed.
        screen.awaitColour(new Color(0xFFC800), new Point(1031, 531));
        // The tag field of the Marks window, which the user moved to the left.
        screen.click(new Rectangle(140, 208, 20, 12));
        screen.type("upgraded");
        screen.press("ENTER");
        Eventually.holds(
                "the tag is stored", () -> output("search", "tag:upgraded").contains("green.png"));

        screen.press("ctrl Q");
        assertThat(window.waitFor()).isZero();
        assertThat(ROOT.resolve("home/settings/var/log/messages.log")).content().contains("org.example.keeper");
    }

    private void unpack(Path home) throws IOException, InterruptedException {
        turn = FileChannel.open(
                Path.of(ROOT + "-" + System.getProperty("user.name") + ".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        turn.lock();
        Fixtures.run(ROOT.getParent(), "rm", "-rf", ROOT.toString());
        launcher = new Launcher(Files.createDirectory(ROOT));
        launcher.environment().put("VITRINE_HOME", ROOT.resolve("home").toString());
        launcher.environment().put("XDG_DATA_HOME", ROOT.resolve("share").toString());
        Fixtures.run(ROOT, "tar", "-xzf", home.toAbsolutePath().toString());
    }

    private Color colourOf(String image) throws IOException {
        Path rendered = Files.createTempDirectory(ROOT, "out").resolve("out.png");
        output("render", image, "--out", rendered.toString());
        return new Color(ImageIO.read(rendered.toFile()).getRGB(0, 0));
    }

    private String output(String... arguments) {
        try {
            Launcher.Result result = launcher.run(arguments);
            assertThat(result.exit()).as(result.err()).isZero();
            return result.out();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
