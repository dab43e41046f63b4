package org.vitrine.plugins.api;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.openide.modules.Dependency;
import org.openide.modules.SpecificationVersion;
import org.openide.util.NbBundle.Messages;

/** What a module's jar says of itself. */
record ModuleManifest(Path jar, String codeName, String displayName, String version, String dependencies) {
    private static final Pattern CODE_NAME = Pattern.compile("(\\w+(?:\\.\\w+)*)(/\\d+)?");

    /** The modules directly in a folder. Broken jars and plain libraries are passed over. */
    static List<ModuleManifest> allIn(Path folder) throws IOException {
        List<ModuleManifest> modules = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "*.jar")) {
                for (Path jar : jars) {
                    read(jar).ifPresent(modules::add);
                }
            }
        }
        modules.sort(Comparator.comparing(ModuleManifest::codeName));
        return modules;
    }

    /** The name that the platform gives to this module's own files. */
    String fileName() {
        return codeName.replace('.', '-');
    }

    /** @throws IOException naming the first module that is absent or too old */
    @Messages({
        "# {0} - a plugin",
        "# {1} - a module",
        "ModuleManifest.missing=the plugin {0} needs {1}, which is not installed",
        "# {0} - a plugin",
        "# {1} - a module",
        "# {2} - needed",
        "# {3} - installed",
        "ModuleManifest.newer=the plugin {0} was built for a newer API: it needs {1} {2}, and {3} is installed",
        "# {0} - a plugin",
        "ModuleManifest.invalid=the plugin {0} states its dependencies wrongly"
    })
    void checkNeeds(Map<String, String> versions) throws IOException {
        try {
            for (Dependency need :
                    Dependency.create(Dependency.TYPE_MODULE, dependencies.isBlank() ? null : dependencies)) {
                String name = need.getName().replaceFirst("/.*", "");
                String present = versions.get(name);
                if (present == null) {
                    throw new IOException(Bundle.ModuleManifest_missing(displayName, name));
                } else if (need.getComparison() == Dependency.COMPARE_SPEC
                        && new SpecificationVersion(present).compareTo(new SpecificationVersion(need.getVersion()))
                                < 0) {
                    throw new IOException(Bundle.ModuleManifest_newer(displayName, name, need.getVersion(), present));
                }
            }
        } catch (IllegalArgumentException e) {
            throw new IOException(Bundle.ModuleManifest_invalid(displayName), e);
        }
    }

    private static Optional<ModuleManifest> read(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Attributes manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
            Matcher name = CODE_NAME.matcher(value(manifest, "OpenIDE-Module", ""));
            if (!name.matches()) {
                return Optional.empty();
            }
            Properties localized = new Properties();
            ZipEntry bundle = jar.getEntry(value(manifest, "OpenIDE-Module-Localizing-Bundle", ""));
            if (bundle != null) {
                localized.load(new InputStreamReader(jar.getInputStream(bundle), StandardCharsets.UTF_8));
            }
            return Optional.of(new ModuleManifest(
                    file,
                    name.group(1),
                    localized.getProperty("OpenIDE-Module-Name", value(manifest, "OpenIDE-Module-Name", name.group(1))),
                    value(manifest, "OpenIDE-Module-Specification-Version", "0"),
                    value(manifest, "OpenIDE-Module-Module-Dependencies", "")));
        } catch (ZipException broken) {
            return Optional.empty();
        }
    }

    private static String value(Attributes manifest, String name, String fallback) {
        return Objects.requireNonNullElse(manifest.getValue(name), fallback).strip();
    }
}
