package org.vitrine.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Starts the command line without the platform, on one class loader over every module that needs no window. It runs
 * before that loader exists, so it and {@link ModuleJar} use the JDK alone.
 */
public final class CommandLineBoot {
    private static final String HOME = "vitrine.home";
    private static final List<String> PLATFORM_JARS = List.of(
            "lib/org-openide-modules.jar",
            "lib/org-openide-util.jar",
            "lib/org-openide-util-lookup.jar",
            "modules/org-netbeans-libs-jna.jar",
            "modules/org-netbeans-libs-jsvg.jar",
            "modules/org-netbeans-api-progress.jar");
    private static final Set<String> PLATFORM_MODULES = Set.of(
            "org.openide.modules",
            "org.openide.util",
            "org.openide.util.lookup",
            "org.netbeans.libs.jna",
            "org.netbeans.libs.jsvg",
            "org.netbeans.api.progress");

    private CommandLineBoot() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Path install = Path.of(Objects.requireNonNull(System.getProperty(HOME), HOME));

        ClassLoader loader = loaderOver(classPath(install, settingsFolder(install)));
        Thread.currentThread().setContextClassLoader(loader);
        loader.loadClass("org.vitrine.cli.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }

    static List<Path> classPath(Path install, Path settings) throws IOException {
        // As in the platform, a module that the user installed replaces one of the same name.
        Map<String, ModuleJar> modules = new LinkedHashMap<>();
        for (Path folder : List.of(install.resolve("vitrine/modules"), settings.resolve("modules"))) {
            ModuleJar.allIn(folder).forEach(module -> modules.put(module.name(), module));
        }
        modules.values().removeIf(module -> module.isDisabledIn(settings));
        for (ModuleJar module : List.copyOf(modules.values())) {
            module.tooOldAmong(modules).ifPresent(old -> {
                System.err.println("vitrine: the plugin " + module.name() + " is left out: it needs a newer " + old);
                modules.remove(module.name());
            });
        }
        boolean dropped;
        do {
            Set<String> present = new HashSet<>(PLATFORM_MODULES);
            present.addAll(modules.keySet());
            dropped = modules.values()
                    .removeIf(
                            module -> !present.containsAll(module.dependencies().keySet()));
        } while (dropped);
        return Stream.concat(
                        PLATFORM_JARS.stream().map(install.resolve("platform")::resolve),
                        modules.values().stream().map(ModuleJar::file))
                .toList();
    }

    private static Path settingsFolder(Path install) throws IOException, ReflectiveOperationException {
        try (URLClassLoader storage = loaderOver(List.of(install.resolve("vitrine/modules/org-vitrine-storage.jar")))) {
            Class<?> directories = storage.loadClass("org.vitrine.storage.Directories");
            return (Path) directories
                    .getMethod("settings")
                    .invoke(directories.getMethod("current").invoke(null));
        }
    }

    private static URLClassLoader loaderOver(List<Path> jars) throws IOException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
    }
}
