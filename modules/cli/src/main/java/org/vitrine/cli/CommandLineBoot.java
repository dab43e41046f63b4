package org.vitrine.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Starts the command line without the platform, on one class loader over every module that needs no window. It runs
 * before that loader exists, so it and {@link ModuleJar} use the JDK alone.
 */
public final class CommandLineBoot {
    /** The system property with a line for each guard of an enabled plugin: the plugin, a space and the class. */
    static final String DECLARED_GUARDS = "vitrine.declaredGuards";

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
        start("main", arguments);
    }

    /** Returns only if no plugin has a command named like the first argument. */
    public static void mainIfPluginCommand(String[] arguments) throws IOException, ReflectiveOperationException {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        start("mainIfPluginCommand", arguments);
        Thread.currentThread().setContextClassLoader(before);
        System.clearProperty(DECLARED_GUARDS);
    }

    private static void start(String entrance, String[] arguments) throws IOException, ReflectiveOperationException {
        Path install = Path.of(Objects.requireNonNull(System.getProperty(HOME), HOME));
        Path settings = settingsFolder(install);
        System.setProperty(DECLARED_GUARDS, declaredGuards(settings));
        ClassLoader loader =
                loaderOver(classPath(install, settings, notice -> System.err.println("vitrine: " + notice)));
        Thread.currentThread().setContextClassLoader(loader);
        loader.loadClass("org.vitrine.cli.Main")
                .getMethod(entrance, String[].class)
                .invoke(null, (Object) arguments);
    }

    /** A plugin with a window part is among them, since its other classes load without that part. */
    static List<Path> classPath(Path install, Path settings, Consumer<String> notices) throws IOException {
        // As in the platform, a module that the user installed replaces one of the same name.
        Map<String, ModuleJar> modules = new LinkedHashMap<>();
        ModuleJar.allIn(install.resolve("vitrine/modules")).forEach(module -> modules.put(module.name(), module));
        Set<String> shipped = Set.copyOf(modules.keySet());
        ModuleJar.allIn(settings.resolve("modules")).forEach(module -> modules.put(module.name(), module));
        modules.values().removeIf(module -> module.isDisabledIn(settings));
        for (ModuleJar module : List.copyOf(modules.values())) {
            module.tooOldAmong(modules).ifPresent(old -> {
                notices.accept("the plugin " + module.name() + " is left out: it needs a newer " + old);
                modules.remove(module.name());
            });
        }
        Set<String> forWindows = new HashSet<>();
        for (int before = -1; before != modules.size(); ) {
            before = modules.size();
            for (ModuleJar module : List.copyOf(modules.values())) {
                boolean plugin = !shipped.contains(module.name());
                module.dependencies().keySet().stream()
                        .filter(needed -> !PLATFORM_MODULES.contains(needed) && !modules.containsKey(needed))
                        .filter(needed -> !plugin || !(forWindows.contains(needed) || isInPlatform(install, needed)))
                        .findFirst()
                        .ifPresent(lacking -> {
                            modules.remove(module.name());
                            if (plugin) {
                                notices.accept("the plugin " + module.name() + " is left out: it needs " + lacking);
                            } else {
                                forWindows.add(module.name());
                            }
                        });
            }
        }
        return Stream.concat(
                        PLATFORM_JARS.stream().map(install.resolve("platform")::resolve),
                        modules.values().stream().map(ModuleJar::file))
                .toList();
    }

    private static boolean isInPlatform(Path install, String module) {
        return Stream.of("lib", "core", "modules")
                .anyMatch(folder ->
                        Files.exists(install.resolve("platform/" + folder + "/" + module.replace('.', '-') + ".jar")));
    }

    private static String declaredGuards(Path settings) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (ModuleJar plugin : ModuleJar.allIn(settings.resolve("modules"))) {
            for (String guard : plugin.isDisabledIn(settings)
                    ? List.<String>of()
                    : plugin.providersOf("org.vitrine.files.spi.FileGuard")) {
                lines.append(plugin.name()).append(' ').append(guard).append('\n');
            }
        }
        return lines.toString();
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
