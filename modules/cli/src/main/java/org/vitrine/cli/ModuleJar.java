package org.vitrine.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A module as its manifest describes it.
 *
 * @param name its code name, without a release number
 * @param dependencies the code names of the modules that it needs
 */
record ModuleJar(Path file, String name, List<String> dependencies) {
    private static final Pattern DISABLED = Pattern.compile("name=[\"']enabled[\"']\\s*>\\s*false");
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

    /** A jar that is broken or no module is passed over, as the platform does. */
    private static Optional<ModuleJar> read(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Attributes manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
            List<String> dependencies = codeNames(manifest.getValue("OpenIDE-Module-Module-Dependencies"));
            return codeNames(manifest.getValue("OpenIDE-Module")).stream()
                    .findFirst()
                    .map(name -> new ModuleJar(file, name, dependencies));
        } catch (IOException broken) {
            return Optional.empty();
        }
    }

    private static List<String> codeNames(@Nullable String list) {
        return list == null || list.isBlank()
                ? List.of()
                : Stream.of(list.split(","))
                        .map(item -> AFTER_NAME.split(item.strip(), 2)[0])
                        .toList();
    }
}
