package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the assembled app to the rules in docs/architecture.md. A module's layer is the folder that it is in. */
class ArchitectureIT {
    private static final Map<String, Module> MODULES = new TreeMap<>();
    private static final Map<String, String> LAYER_OF = new TreeMap<>();
    private static final Set<String> BELOW_THE_WINDOWS = Set.of("libs", "api", "services");
    private static final Map<String, Set<String>> MAY_USE = Map.of(
            "libs",
            Set.of(),
            "api",
            BELOW_THE_WINDOWS,
            "services",
            BELOW_THE_WINDOWS,
            "sources",
            BELOW_THE_WINDOWS,
            "decoders",
            BELOW_THE_WINDOWS,
            "cli",
            BELOW_THE_WINDOWS,
            "windows",
            Set.of("libs", "api", "services", "windows"));

    private record Module(List<String> uses, List<String> exports, boolean friendsOnly, boolean touchesSwing) {}

    @BeforeAll
    static void read() throws IOException {
        Path app = Path.of(System.getProperty("vitrine.launcher")).getParent().getParent();
        try (Stream<Path> jars = Files.list(app.resolve("vitrine/modules"))) {
            for (Path jar :
                    jars.filter(file -> file.toString().endsWith(".jar")).toList()) {
                String name = jar.getFileName().toString().replaceAll("^org-vitrine-|\\.jar$", "");
                MODULES.put(name, moduleIn(jar));
            }
        }
        MODULES.remove("branding");
        Path modules = Path.of(System.getProperty("vitrine.checkout"), "modules");
        try (Stream<Path> folders = Files.walk(modules, 2)) {
            folders.filter(folder -> Files.isDirectory(folder.resolve("src/main/nbm")))
                    .map(modules::relativize)
                    .forEach(folder -> LAYER_OF.put(
                            folder.getFileName().toString(), folder.getName(0).toString()));
        }
    }

    @Test
    void everyModuleIsInALayerAndIsShipped() {
        assertThat(LAYER_OF.keySet()).containsExactlyElementsOf(MODULES.keySet());
        assertThat(Set.copyOf(LAYER_OF.values())).isEqualTo(MAY_USE.keySet());
    }

    @Test
    void aModuleUsesOnlyTheLayersThatItMay() {
        MODULES.forEach((name, module) ->
                assertThat(module.uses()).as(name).isSubsetOf(modulesIn(MAY_USE.get(LAYER_OF.get(name)))));
        assertThat(MODULES.get("viewer").uses()).contains("image-provider");
    }

    @Test
    void nothingUsesTheExplorerOrThePlatformPatches() {
        MODULES.forEach(
                (name, module) -> assertThat(module.uses()).as(name).doesNotContain("explorer", "platform-patches"));
    }

    @Test
    void onlyWindowsTouchSwing() {
        assertThat(MODULES.keySet().stream().filter(name -> MODULES.get(name).touchesSwing()))
                .contains("viewer")
                .isSubsetOf(modulesIn(Set.of("windows")));
    }

    @Test
    void onlyThePublicApiIsExportedToEveryone() {
        assertThat(MODULES.keySet().stream()
                        .filter(name -> !MODULES.get(name).exports().isEmpty()
                                && !MODULES.get(name).friendsOnly()))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(modulesIn(Set.of("api")).stream(), Stream.of("lib-imagej"))
                                .toList());
    }

    private static List<String> modulesIn(Set<String> layers) {
        return LAYER_OF.keySet().stream()
                .filter(name -> layers.contains(LAYER_OF.get(name)))
                .toList();
    }

    private static Module moduleIn(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            boolean swing = false;
            for (JarEntry entry : jar.stream().toList()) {
                String content = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                swing |= entry.getName().endsWith(".class") && content.contains("javax/swing/");
            }
            Attributes manifest = jar.getManifest().getMainAttributes();
            String needs = Objects.toString(manifest.getValue("OpenIDE-Module-Module-Dependencies"), "");
            return new Module(
                    matches("(?<=org\\.vitrine\\.)[a-z0-9.]+", needs).stream()
                            .map(name -> name.replace('.', '-'))
                            .toList(),
                    matches("[a-z][a-z.]+", manifest.getValue("OpenIDE-Module-Public-Packages")),
                    manifest.getValue("OpenIDE-Module-Friends") != null,
                    swing);
        }
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
