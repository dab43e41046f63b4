package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the zip as a person gets it: unpacked outside the checkout, under a name with spaces, and read-only. */
class PortableZipIT {
    private static final Point MIDDLE = Screen.at(Screen.whole(), 0.5, 0.5);

    @TempDir
    static Path dist;

    @TempDir
    Path scratch;

    private Launcher launcher;

    @BeforeAll
    static void pack() throws Exception {
        Fixtures.run(
                dist, System.getProperty("vitrine.checkout") + "/scripts/package", "--no-build", "--zip-only", ".");
    }

    @AfterEach
    void stopEverything() throws Exception {
        if (launcher != null) {
            launcher.killAll();
        }
        Fixtures.run(scratch, "chmod", "-R", "u+w", ".");
    }

    @Test
    void itBrowsesWithoutWritingToItselfAndAnUpgradeKeepsPluginsAndSettings() throws Exception {
        Screen screen = new Screen();
        Path app = unpack("Program Files (old)");
        Map<Path, FileTime> unpacked = times(app);
        String page = ExamplePlugin.comic(scratch).toUri() + "#/2.png";
        launcher = new Launcher(scratch, app.resolve("bin/vitrine"));
        Process window = launcher.start("pages/1.png");
        screen.awaitColour(Color.RED, MIDDLE);

        assertThat(launcher.run("plugins", "install", ExamplePlugin.nbm().toString())
                        .out())
                .contains("Tar Archives");
        assertThat(launcher.run("list", "comic.cbt").out().lines()).hasSize(3);
        Eventually.holds(
                "the window has turned the plugin on", () -> launcher.log().contains(ExamplePlugin.CODE_NAME));
        assertThat(launcher.run(page).exit()).isZero();
        screen.awaitColour(Color.GREEN, MIDDLE);
        screen.press("ctrl Q");
        assertThat(window.waitFor()).isZero();
        assertThat(launcher.log()).doesNotContain("SEVERE", "WARNING");
        assertThat(times(app)).isEqualTo(unpacked);

        launcher = new Launcher(scratch, unpack("Program Files (new)").resolve("bin/vitrine"));
        launcher.start();
        screen.awaitColour(Color.GREEN, MIDDLE);
        assertThat(launcher.run("plugins", "list").out()).contains(ExamplePlugin.CODE_NAME, "enabled");
    }

    @Test
    void anExitWithThePluginManagersChangesPendingAppliesThemAndRestarts() throws Exception {
        Screen screen = new Screen();
        Path settings = scratch.resolve(".home/settings");
        ExamplePlugin.comic(scratch);
        launcher = new Launcher(scratch, unpack("an app").resolve("bin/vitrine"));
        Process first = launcher.start("pages/10.png");
        screen.awaitColour(Color.BLUE, MIDDLE);
        Files.copy(
                ExamplePlugin.nbm(),
                Files.createDirectories(settings.resolve("update/download")).resolve("org-example-source-tar.nbm"));
        screen.press("ctrl Q");
        first.waitFor();

        Eventually.holds(
                "the updater has run", () -> Files.exists(settings.resolve("modules/org-example-source-tar.jar")));
        screen.awaitColour(Color.BLUE, MIDDLE);
        assertThat(launcher.run("list", "comic.cbt").out().lines()).hasSize(3);
        assertThat(launcher.run("plugins", "remove", "Tar Archives").exit()).isZero();
        assertThat(launcher.run("list", "comic.cbt").exit()).isOne();
    }

    @Test
    void itHoldsTheWindowsLaunchersAndANoticeForEveryLibrary() throws Exception {
        Path app = unpack("an app");
        assertThat(app.resolve("bin/vitrine.cmd")).content().contains("launcher.jar\" %*\r\n");
        assertThat(app.resolve("sdk/javadoc/org/vitrine/source/spi/SourceWriter.html"))
                .content()
                .contains("Makes a file appear whole");
        assertThat(app.resolve("notices/netbeans/NOTICE")).isNotEmptyFile();
        assertThat(app.resolve("notices/commons-compress/NOTICE.txt")).isNotEmptyFile();
        List<String> libraries = times(app).keySet().stream()
                .filter(file -> file.toString().matches(".*/(modules/ext/.*|core/asm[^/]*)\\.jar"))
                .map(file -> "`" + file.getFileName().toString().replaceFirst("(-[\\d.]+)?\\.jar", "") + "`")
                .toList();
        assertThat(app.resolve("notices/README.md")).content().contains(libraries);
    }

    @Test
    void theInstallersOfJpackageAreToldWhatTheManifestOpens() throws Exception {
        Path checkout = Path.of(System.getProperty("vitrine.checkout"));
        Path options = scratch.resolve("options");
        Fixtures.run(
                checkout,
                "bash",
                "-c",
                "root=.; source scripts/installers.sh; module_options >\"$0\"",
                options.toString());

        try (JarFile launcherJar = new JarFile(
                checkout.resolve("application/target/vitrine/launcher.jar").toFile())) {
            Attributes manifest = launcherJar.getManifest().getMainAttributes();
            assertThat(Files.readAllLines(options))
                    .containsExactlyElementsOf(Stream.of("Add-Exports", "Add-Opens")
                            .flatMap(kind -> Stream.of(manifest.getValue(kind).split(" +"))
                                    .map(name -> "--" + kind.toLowerCase(Locale.ROOT) + "=" + name + "=ALL-UNNAMED"))
                            .toList());
        }
    }

    private Path unpack(String folder) throws IOException, InterruptedException {
        Path zip = dist.resolve("vitrine-" + System.getProperty("vitrine.version") + ".zip");
        Fixtures.run(scratch, "unzip", "-q", zip.toString(), "-d", folder);
        Fixtures.run(scratch, "chmod", "-R", "a-w", folder);
        return scratch.resolve(folder).resolve("vitrine");
    }

    /** Root can write anywhere, so the times show whether anything did. */
    private static Map<Path, FileTime> times(Path folder) throws IOException {
        Map<Path, FileTime> times = new HashMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.toList()) {
                times.put(path, Files.getLastModifiedTime(path));
            }
        }
        return times;
    }
}
