package org.vitrine.plugins.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginFolderTest {
    @TempDir
    Path scratch;

    private Path settings;
    private PluginFolder folder;

    @BeforeEach
    void shipAnApi() throws IOException {
        settings = scratch.resolve("settings");
        Files.write(
                Files.createDirectories(scratch.resolve("app/vitrine/modules")).resolve("api.jar"),
                jar("app.api", "1.9", ""));
        folder = new PluginFolder(scratch.resolve("app"), settings);
    }

    @Test
    void aNewVersionReplacesTheOldAndRemovingLeavesNoFile() throws IOException {
        folder.install(nbm("my.tar", "1.0", "app.api > 1.2", "modules/ext/old.jar"));
        folder.install(nbm("my.tar", "2.0", "app.api > 1.9", "modules/ext/new.jar"));

        assertThat(folder.list()).containsExactly(new Plugin("my.tar", "The my.tar", "2.0", true));
        assertThat(files()).contains("new.jar").doesNotContain("old.jar");

        folder.remove("the MY.tar");
        assertThat(files()).containsExactly(".lastModified");
        assertThatThrownBy(() -> folder.remove("my.tar")).hasMessageContaining("no plugin");
    }

    @Test
    void aPluginForANewerApiIsNamedAndTheOldOneStays() throws IOException {
        folder.install(nbm("my.tar", "1.0", "app.api > 1.2"));

        assertThatThrownBy(() -> folder.install(nbm("my.tar", "2.0", "app.api > 1.10")))
                .hasMessageContainingAll("The my.tar", "newer API", "app.api 1.10", "1.9");
        assertThat(folder.list()).extracting(Plugin::version).containsExactly("1.0");
    }

    @Test
    void whatIsRefusedLeavesNothingBehind() throws IOException {
        Path text = Files.writeString(scratch.resolve("text.nbm"), "no zip");

        assertThatThrownBy(() -> folder.install(text)).hasMessageContaining("not a plugin");
        assertThatThrownBy(() -> folder.install(nbm("app.api", "9", ""))).hasMessageContaining("part of Vitrine");
        assertThatThrownBy(() -> folder.install(nbm("my.tar", "1", "my.base"))).hasMessageContaining("needs my.base");
        assertThatThrownBy(() -> folder.install(nbm("my.tar", "1", "", "../../escaped")))
                .hasMessageContaining("outside");
        assertThat(files()).isEmpty();
    }

    @Test
    void aPluginThatAnotherNeedsStays() throws IOException {
        folder.install(nbm("my.base", "1", ""));
        folder.install(nbm("my.tar", "1", "my.base > 1"));

        assertThatThrownBy(() -> folder.remove("my.base")).hasMessageContaining("The my.tar needs it");
        assertThat(folder.list()).hasSize(2);
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(settings)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .toList();
        }
    }

    private Path nbm(String name, String version, String needs, String... extras) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        files.put("netbeans/modules/" + name.replace('.', '-') + ".jar", jar(name, version, needs));
        files.put("netbeans/config/Modules/" + name.replace('.', '-') + ".xml", new byte[0]);
        Stream.of(extras).forEach(extra -> files.put("netbeans/" + extra, new byte[3]));
        return Files.write(scratch.resolve("plugin.nbm"), zip(files));
    }

    private static byte[] jar(String name, String version, String needs) throws IOException {
        String manifest = """
                Manifest-Version: 1.0
                OpenIDE-Module: %s/1
                OpenIDE-Module-Name: The %<s
                OpenIDE-Module-Specification-Version: %s
                OpenIDE-Module-Module-Dependencies: %s
                """.formatted(name, version, needs);
        return zip(Map.of("META-INF/MANIFEST.MF", manifest.getBytes(StandardCharsets.UTF_8)));
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
