package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins on the command line, through the real launcher. */
class PluginCommandsIT {
    @TempDir
    Path scratch;

    private Launcher launcher;

    @BeforeEach
    void installAPluginWithAMenuItem() throws Exception {
        Fixtures.folder(
                scratch, Map.of("night.png", Fixtures.solid(Color.DARK_GRAY), "day.png", Fixtures.solid(Color.WHITE)));
        launcher = new Launcher(scratch);
        launcher.run("plugins", "install", ExamplePlugin.nbm("action-darkness").toString());
    }

    @Test
    void itAddsACommandThatReadsPixelsKeepsASettingAndMarksAndItsGuardHolds() throws Exception {
        assertThat(launcher.run("tag-dark", "--help").out()).contains("vitrine tag-dark [--limit=N] IMAGE...");
        assertThat(launcher.run("tag-dark").exit()).isEqualTo(2);
        assertThat(launcher.run("tag-dark", "--limit=100")).isEqualTo(new Launcher.Result(0, "", ""));

        Launcher.Result tagged = launcher.run("tag-dark", "night.png", "absent.png", "day.png");

        assertThat(tagged.out().lines()).containsExactly("night.png");
        assertThat(tagged.exit()).isOne();
        assertThat(launcher.run("files", "trash", "night.png").err()).contains("may yet be brightened");
        assertThat(scratch.resolve("night.png")).exists();
    }

    @Test
    void noFileIsTouchedWhileItsGuardCannotBeLoaded() throws Exception {
        Fixtures.run(
                scratch,
                "zip",
                "-d",
                ".home/settings/modules/org-example-action-darkness.jar",
                "*/KeepDarkPhotos.class");

        assertThat(launcher.run("files", "trash", "day.png").err())
                .contains("org.example.action.darkness guards files");
        assertThat(scratch.resolve("day.png")).exists();
    }
}
