package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares the packages that the assembled app exports to everyone with those recorded in src/test/api.txt. */
class ApiSignatureIT {
    private static final Path RECORDED = Path.of("src/test/api.txt");
    private static final Path CURRENT = Path.of("target/api.txt");

    @Test
    void exportedApiIsAsRecorded() throws Exception {
        NavigableSet<String> current = exported();
        Files.write(CURRENT, current);
        List<String> recorded = Files.readAllLines(RECORDED);

        assertThat(breaches(recorded, current)).as("changes that break plugins").isEmpty();
        assertThat(current.stream().filter(line -> !recorded.contains(line)))
                .as("new API: if it is meant to last, copy application/%s to application/%s", CURRENT, RECORDED)
                .isEmpty();
    }

    @Test
    void removingChangingAndDemandingMoreAreBreachesButOfferingMoreIsNot() {
        List<String> before = List.of("a.Old: public abstract interface", "a.Old: public abstract int size()");
        Set<String> after = Set.of(
                "a.Old: public abstract interface",
                "a.Old: public abstract long size()",
                "a.Old: public void optional()",
                "a.New: public abstract void run()");

        assertThat(breaches(before, after))
                .containsExactly("a.Old: public abstract int size()", "a.Old: public abstract long size()");
    }

    private static List<String> breaches(List<String> recorded, Set<String> current) {
        Set<String> oldTypes = recorded.stream().map(line -> line.split(":")[0]).collect(Collectors.toSet());
        return Stream.concat(
                        recorded.stream().filter(line -> !current.contains(line)),
                        current.stream()
                                .filter(line -> line.contains(" abstract ")
                                        && !recorded.contains(line)
                                        && oldTypes.contains(line.split(":")[0])))
                .toList();
    }

    private static NavigableSet<String> exported() throws IOException, ClassNotFoundException {
        Path app = Path.of(System.getProperty("vitrine.launcher")).getParent().getParent();
        List<URL> classPath = new ArrayList<>();
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.walk(app)) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                classPath.add(jar.toUri().toURL());
                names.addAll(exportedClasses(jar));
            }
        }
        NavigableSet<String> lines = new TreeSet<>();
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (String name : names) {
                Signatures.of(Class.forName(name, false, loader)).forEach(lines::add);
            }
        }
        return lines;
    }

    private static List<String> exportedClasses(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            Attributes manifest = jar.getManifest() == null
                    ? new Attributes()
                    : jar.getManifest().getMainAttributes();
            String packages = manifest.getValue("OpenIDE-Module-Public-Packages");
            if (packages == null || manifest.getValue("OpenIDE-Module-Friends") != null) {
                return List.of();
            }
            List<String> exported = List.of(packages.split("\\s*,\\s*"));
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.matches("org/vitrine/.*\\.class"))
                    .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                    .filter(name -> exported.contains(name.replaceFirst("[^.]+$", "*")))
                    .toList();
        }
    }
}
