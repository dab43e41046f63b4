package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineBootTest {
    @TempDir
    Path install;

    @TempDir
    Path settings;

    private final List<String> notices = new ArrayList<>();

    @Test
    void windowModulesDropOutButAPluginWithAWindowPartStays() throws IOException {
        Path api = module(install.resolve("vitrine"), "a.api", "org.openide.util > 9.3, org.netbeans.libs.jna/2 > 2");
        module(install.resolve("vitrine"), "a.shell", "a.api > 1, org.openide.windows > 6");
        Files.createFile(
                Files.createDirectories(install.resolve("platform/modules")).resolve("org-openide-awt.jar"));
        Path panel = module(settings, "a.panel", "a.shell = 1, org.openide.awt > 7");
        module(settings, "a.orphan", "a.absent");
        Path decoder = module(settings, "a.decoder", "a.api");
        module(settings, "a.future", "a.api > 1.10");
        Files.writeString(settings.resolve("modules/broken.jar"), "not a jar");

        assertThat(modules()).containsExactly(api, decoder, panel);
        assertThat(notices)
                .containsExactly(
                        "the plugin a.future is left out: it needs a newer a.api",
                        "the plugin a.orphan is left out: it needs a.absent");
    }

    @Test
    void aDisabledPluginDropsOutAndAnUpdateReplacesItsModule() throws IOException {
        module(install.resolve("vitrine"), "a.api", "");
        Path update = module(settings, "a.api", "");
        module(settings, "a.decoder", "a.api");
        Files.writeString(
                Files.createDirectories(settings.resolve("config/Modules")).resolve("a-decoder.xml"),
                "<module name=\"a.decoder\"><param name=\"enabled\">false</param></module>");

        assertThat(modules()).containsExactly(update);
    }

    private List<Path> modules() throws IOException {
        return CommandLineBoot.classPath(install, settings, notices::add).stream()
                .filter(jar -> !jar.startsWith(install.resolve("platform")))
                .toList();
    }

    private static Path module(Path cluster, String name, String dependencies) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("OpenIDE-Module", name + "/1");
        manifest.getMainAttributes().putValue("OpenIDE-Module-Specification-Version", "1.9");
        manifest.getMainAttributes().putValue("OpenIDE-Module-Module-Dependencies", dependencies);
        Path jar = Files.createDirectories(cluster.resolve("modules")).resolve(name + ".jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }
}
