package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the assembled app to the table of layers and the rules in docs/architecture.md. */
class ArchitectureIT {
    private static final Map<String, Module> MODULES = new TreeMap<>();
    /** The modules of each layer, lowest first. */
    private static final Map<String, List<String>> LAYERS = new LinkedHashMap<>();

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
        String page = Files.readString(Path.of(System.getProperty("vitrine.checkout"), "docs/architecture.md"));
        page.substring(page.indexOf("## Modules"), page.indexOf("## Rules"))
                .lines()
                .filter(line -> line.matches("\\|[^|]*\\| `.*"))
                .map(line -> line.split("\\s*\\|\\s*", -1))
                .forEach(cells -> LAYERS.computeIfAbsent(cells[1], layer -> new ArrayList<>())
                        .addAll(matches("(?<=`)[a-z-]+(?=`)", cells[2])));
    }

    @Test
    void theTableNamesEveryModule() {
        assertThat(LAYERS.values().stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(MODULES.keySet());
    }

    @Test
    void aModuleUsesNoHigherLayer() {
        Set<String> reachable = new TreeSet<>();
        LAYERS.values().forEach(layer -> {
            reachable.addAll(layer);
            layer.forEach(name -> assertThat(MODULES.get(name).uses())
                    .as(name)
                    .filteredOn(used -> !(name.equals("web-api") && used.equals("source-http")))
                    .isSubsetOf(reachable));
        });
        assertThat(MODULES.get("viewer").uses()).contains("image-provider");
    }

    @Test
    void nothingUsesASourceADecoderOrAFrontEnd() {
        List<String> leaves = new ArrayList<>(LAYERS.get("Plug-ins"));
        leaves.addAll(List.of("explorer", "cli"));
        MODULES.forEach((name, module) -> assertThat(module.uses()).as(name).doesNotContainAnyElementsOf(leaves));
    }

    @Test
    void onlyWindowsTouchSwing() {
        assertThat(MODULES.keySet().stream().filter(name -> MODULES.get(name).touchesSwing()))
                .contains("viewer")
                .isSubsetOf(LAYERS.get("Windows"));
    }

    @Test
    void onlyThePublicApiIsExportedToEveryone() {
        assertThat(MODULES.keySet().stream()
                        .filter(name -> !MODULES.get(name).exports().isEmpty()
                                && !MODULES.get(name).friendsOnly()))
                .containsExactlyInAnyOrderElementsOf(LAYERS.get("Public API"));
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
                    matches("(?<=org\\.vitrine\\.)[a-z.]+", needs).stream()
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
