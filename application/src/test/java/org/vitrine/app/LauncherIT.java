package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the installed launcher as a process, and judges it by its output, its log and the screen. */
class LauncherIT {
    private static final Point MIDDLE = Screen.at(Screen.whole(), 0.5, 0.5);

    @TempDir
    Path scratch;

    private Launcher launcher;

    @BeforeEach
    void makeAlbum() throws IOException {
        launcher = new Launcher(scratch);
        Fixtures.folder(scratch.resolve("album"), Fixtures.album());
    }

    @AfterEach
    void stopEverything() throws InterruptedException {
        launcher.killAll();
    }

    @Test
    void afterACommandTheHomeIsPrivateAndTheCatalogsOwnFileHoldsTheMarks() throws Exception {
        assertThat(launcher.run("mark", "--favourite", "album/2.png").exit()).isZero();

        assertPrivateWithFavourite("2.png");
    }

    @Test
    void afterTheWindowAnOpenHomeIsPrivateAndTheCatalogsOwnFileHoldsTheMarks() throws Exception {
        Files.setPosixFilePermissions(
                Files.createDirectories(scratch.resolve(".home/data")), PosixFilePermissions.fromString("rwxr-xr-x"));
        Screen screen = new Screen();
        Process window = launcher.start("album/2.png");
        screen.awaitColour(Color.GREEN, MIDDLE);
        screen.press("F");
        screen.press("ctrl Q");
        assertThat(window.waitFor()).isZero();

        assertPrivateWithFavourite("2.png");
    }

    private void assertPrivateWithFavourite(String name) throws Exception {
        for (String folder : List.of("settings", "data", "cache")) {
            assertThat(Files.getPosixFilePermissions(scratch.resolve(".home").resolve(folder)))
                    .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        }
        Path copy = Files.createDirectories(scratch.resolve("other/data/catalog"));
        Files.copy(scratch.resolve(".home/data/catalog/catalog.db"), copy.resolve("catalog.db"));
        launcher.environment().put("VITRINE_HOME", scratch.resolve("other").toString());
        assertThat(launcher.run("search", "is:favourite").out()).contains(name);
    }

    @Test
    void theViewComesBackAfterARestartAndTheLogIsClean() throws Exception {
        Screen screen = new Screen();
        Process first = launcher.start("album/2.png");
        screen.awaitColour(Color.GREEN, MIDDLE);
        screen.press("RIGHT");
        screen.awaitColour(Color.BLUE, MIDDLE);
        screen.press("ctrl Q");
        assertThat(first.waitFor()).isZero();
        assertThat(launcher.log()).doesNotContain("SEVERE", "WARNING");

        assertThat(scratch.resolve(".home/cache/classes.jsa")).isNotEmptyFile();

        // With this option Java refuses to start unless it can use the archive.
        launcher.environment().put("VITRINE_JAVA_OPTIONS", "-Xshare:on");
        Process second = launcher.start();

        screen.awaitColour(Color.BLUE, MIDDLE);
        // The log is whole only after the exit.
        second.destroy();
        second.waitFor();
        assertThat(launcher.log()).contains("Vitrine").doesNotContain("SEVERE", "WARNING");
    }

    @Test
    void aKeyPressedAsSoonAsTheFirstPictureShowsIsNotLost() throws Exception {
        Screen screen = new Screen();
        launcher.start("--fullscreen", "album/1.png");
        screen.awaitColour(Color.RED, MIDDLE);

        screen.press("PAGE_DOWN", "PAGE_DOWN");

        screen.awaitColour(Color.BLUE, Screen.at(Screen.whole(), 0.5, 0.998));
    }

    @Test
    void aFullScreenStartEndsInTheDarkTheme() throws Exception {
        Screen screen = new Screen();
        Fixtures.writeFlatPng(scratch.resolve("1.png"), 400, 400, Color.RED);
        Fixtures.writeFlatPng(scratch.resolve("2.png"), 400, 400, Color.BLUE);
        Point offCentre = Screen.at(Screen.whole(), 0.55, 0.55);
        launcher.start("--fullscreen", "1.png");
        screen.awaitColour(Color.RED, offCentre);

        screen.press("PAGE_DOWN");

        screen.awaitColour(Color.BLUE, offCentre);
        screen.awaitColour(new Color(0x232323), Screen.at(Screen.whole(), 0.05, 0.5));
    }

    @Test
    void aSecondLaunchGoesToTheRunningWindowAndSubcommandsWorkBesideIt() throws Exception {
        Screen screen = new Screen();
        String hostile = "$(touch ran) `touch ran` \"é'.png";
        Files.write(scratch.resolve(hostile), Fixtures.quartered(Color.MAGENTA, Color.MAGENTA));
        launcher.start("album/1.png");
        screen.awaitColour(Color.RED, MIDDLE);

        assertThat(launcher.run("list", "album").out().lines()).hasSize(3);
        assertThat(launcher.run("--fullscreen", hostile).exit()).isZero();

        screen.awaitColour(Color.MAGENTA, Screen.at(Screen.whole(), 0.5, 0.998));
        assertThat(scratch.resolve("ran")).doesNotExist();
    }

    @Test
    void everyKindOfSourceListsAndRendersWithoutADisplay() throws Exception {
        Files.write(scratch.resolve("album.zip"), Fixtures.zip(Fixtures.album()));
        launcher.environment().put("DISPLAY", "");
        try (GalleryServer server = new GalleryServer(Fixtures.album())) {
            for (String source : List.of("album", "album.zip", server.url())) {
                List<String> locations = Pattern.compile("\"location\" ?: ?\"([^\"]+)\"")
                        .matcher(launcher.run("list", source, "--json").out())
                        .results()
                        .map(match -> match.group(1))
                        .toList();
                assertThat(locations).as(source).hasSize(3);

                assertThat(launcher.run("render", locations.get(2), "--out", "out.png", "--size", "40")
                                .exit())
                        .isZero();

                assertThat(new Color(ImageIO.read(scratch.resolve("out.png").toFile())
                                .getRGB(30, 20)))
                        .isEqualTo(Color.BLUE);
                Files.delete(scratch.resolve("out.png"));
            }
        }
    }

    @Test
    void twoThousandPhotosArePagedWithinASmallHeap() throws Exception {
        Screen screen = new Screen();
        Path shoot = Files.createDirectory(scratch.resolve("shoot"));
        for (int i = 0; i < 2000; i++) {
            Files.createLink(
                    shoot.resolve(i + ".png"),
                    scratch.resolve(i == 1999 ? "album/10.png" : i / 50 % 2 == 0 ? "album/1.png" : "album/2.png"));
        }
        launcher.environment().put("VITRINE_JAVA_OPTIONS", "-Xmx256m -XX:+ExitOnOutOfMemoryError");
        launcher.start("shoot/0.png");
        screen.awaitColour(Color.RED, MIDDLE);

        for (int i = 1; i < 2000; i++) {
            screen.press("PAGE_DOWN");
            if (i % 50 == 0) {
                screen.awaitColour(i / 50 % 2 == 0 ? Color.RED : Color.GREEN, MIDDLE);
            }
        }

        screen.awaitColour(Color.BLUE, MIDDLE);
    }

    @Test
    void aGigapixelPngOpensAndZoomsWithinASmallHeap() throws Exception {
        Screen screen = new Screen();
        Fixtures.writeFlatPng(scratch.resolve("flat.png"), 44_304, 25_156, Color.MAGENTA);
        launcher.environment().put("VITRINE_JAVA_OPTIONS", "-Xmx512m -XX:+ExitOnOutOfMemoryError");
        launcher.start("--fullscreen", "flat.png");
        screen.awaitColour(Color.MAGENTA, Screen.at(Screen.whole(), 0.002, 0.5));

        screen.press("ctrl 1");

        // The white speck in the middle is too small to show in the overview.
        screen.awaitColour(Color.WHITE, MIDDLE);
    }

    @Test
    void namesInAnyScriptSurviveTheCLocale() throws Exception {
        Files.write(Files.createDirectory(scratch.resolve("été")).resolve("写真.png"), Fixtures.solid(Color.RED));
        launcher.environment().putAll(Map.of("LANG", "C", "LC_ALL", "C"));

        assertThat(launcher.run("list", "été").out()).contains("写真.png");
    }

    @Test
    void wrongUsageAndAMissingDisplayAreSaidPlainly() throws Exception {
        launcher.environment().put("DISPLAY", "");

        assertThat(launcher.run("--userdir", "x").exit()).isEqualTo(2);
        assertThat(launcher.run("--version").out()).containsPattern("\\d+\\.\\d+");
        assertThat(launcher.run("album")).satisfies(result -> {
            assertThat(result.exit()).isEqualTo(1);
            assertThat(result.err()).contains("DISPLAY").hasLineCount(1);
        });
    }

    @Test
    void aFolderNamedLikeALaterCommandStillOpens() throws Exception {
        launcher.environment().put("DISPLAY", "");
        assertThat(launcher.run("library").exit()).isEqualTo(2);

        Files.createDirectory(scratch.resolve("library"));

        assertThat(launcher.run("library").err()).contains("DISPLAY");
        assertThat(launcher.run("library", "list").exit()).isZero();
    }

    @Test
    void anIndexThatWasKilledHalfwayIsFinishedByTheNextUpdate() throws Exception {
        byte[] image = Fixtures.solid(Color.RED);
        Fixtures.folder(
                scratch.resolve("many"),
                IntStream.range(0, 3000).boxed().collect(Collectors.toMap(n -> n / 50 + "/" + n + ".png", n -> image)));
        Process indexing = launcher.start("library", "add", "many");
        Eventually.holds(
                "some are stored",
                () -> Stream.ofNullable(
                                scratch.resolve(".home/cache/library").toFile().listFiles())
                        .flatMap(Stream::of)
                        .anyMatch(file -> file.getName().endsWith("-wal") && file.length() > 400_000));
        indexing.destroyForcibly().waitFor();
        assertThat(launcher.run("find", "png").err()).contains("not wholly indexed");

        assertThat(launcher.run("library", "update").exit()).isZero();

        assertThat(launcher.run("find", "png").out().lines().distinct()).hasSize(3000);
    }

    @Test
    void aDisplayThatCannotBeOpenedIsNamed() throws Exception {
        launcher.environment().put("DISPLAY", ":no-such-screen");

        assertThat(launcher.run("album")).satisfies(result -> {
            assertThat(result.exit()).isEqualTo(1);
            assertThat(result.err()).contains(":no-such-screen").hasLineCount(1);
        });
    }

    @Test
    void libvipsAddsFormatsAndItsAbsenceIsExplained() throws Exception {
        Fixtures.run(scratch, "vips", "copy", "album/1.png", "a.jp2");
        assertThat(launcher.run("render", "a.jp2", "--out", "out.png", "--size", "40")
                        .exit())
                .isZero();

        launcher.environment().put("VITRINE_NATIVE", "off");

        assertThat(launcher.run("render", "album/1.png", "--out", "builtin.png", "--size", "40")
                        .exit())
                .isZero();
        assertThat(launcher.run("info", "a.jp2").err()).contains("a.jp2", "libvips");
    }
}
