package org.vitrine.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A module as its manifest describes it.
 *
 * @param name its code name, without a release number
 * @param dependencies the least version of each module that it needs, by code name
 */
record ModuleJar(Path file, String name, String version, Map<String, String> dependencies) {
    private static final Pattern DISABLED = Pattern.compile("name=[\"']enabled[\"']\\s*>\\s*false");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern AFTER_NAME = Pattern.compile("[/\\s>=]");

    static List<ModuleJar> allIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .flatMap(file -> read(file).stream())
                    .toList();
        }
    }

    /** A module that this one needs in a newer version than there is. */
    Optional<String> tooOldAmong(Map<String, ModuleJar> modules) {
        for (Map.Entry<String, String> needed : dependencies.entrySet()) {
            ModuleJar present = modules.get(needed.getKey());
            if (present != null && Arrays.compare(numbers(present.version), numbers(needed.getValue())) < 0) {
                return Optional.of(present.name);
            }
        }
        return Optional.empty();
    }

    boolean isDisabledIn(Path settings) {
        Path status = settings.resolve("config/Modules/" + name.replace('.', '-') + ".xml");
        try {
            return Files.exists(Path.of(status + "_hidden"))
                    || (Files.exists(status)
                            && DISABLED.matcher(Files.readString(status, StandardCharsets.ISO_8859_1))
                                    .find());
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The names of the classes that it registers for a service. */
    List<String> providersOf(String service) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            JarEntry listing = jar.getJarEntry("META-INF/services/" + service);
            return listing == null
                    ? List.of()
                    : new String(jar.getInputStream(listing).readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(name -> !name.isEmpty())
                            .toList();
        }
    }

    /** A jar that is broken or no module is passed over, as the platform does. */
    private static Optional<ModuleJar> read(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Attributes manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
            Map<String, String> dependencies = versionsByName(manifest.getValue("OpenIDE-Module-Module-Dependencies"));
            String version = Objects.requireNonNullElse(manifest.getValue("OpenIDE-Module-Specification-Version"), "");
            return versionsByName(manifest.getValue("OpenIDE-Module")).keySet().stream()
                    .findFirst()
                    .map(name -> new ModuleJar(file, name, version, dependencies));
        } catch (IOException broken) {
            return Optional.empty();
        }
    }

    private static Map<String, String> versionsByName(@Nullable String list) {
        Map<String, String> versions = new HashMap<>();
        for (String item : list == null || list.isBlank() ? new String[0] : list.split(",")) {
            versions.put(
                    AFTER_NAME.split(item.strip(), 2)[0],
                    item.contains(">") ? item.substring(item.indexOf('>') + 1) : "");
        }
        return versions;
    }

    private static int[] numbers(String version) {
        return NUMBER.matcher(version)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group()))
                .toArray();
    }
}
