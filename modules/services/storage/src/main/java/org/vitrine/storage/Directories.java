package org.vitrine.storage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The user's folders for Vitrine. The launcher reads them by reflection, and hands them to the platform.
 *
 * @param settings the platform's user directory: layout, preferences, plugins and the log
 * @param data what the user asked to keep
 * @param cache what can be made again
 */
public record Directories(Path settings, Path data, Path cache) {

    /** The folders of this process. They may not exist yet. */
    public static Directories current() {
        return of(System.getenv(), System.getProperty("os.name"), Path.of(System.getProperty("user.home")));
    }

    /** Makes the folders, and closes them to other users. Each start does this before anything is written. */
    public void makePrivate() {
        new PrivateFolder(
                        settings,
                        List.of("config", "var", "zip-code-pages"),
                        List.of("vitrine.properties", "protection.conf"),
                        "modules|update|update_tracking|lock|\\.lastModified|\\.superId")
                .closeToOthers();
        new PrivateFolder(data, List.of("catalog", "journal", "offline"), List.of("audit.log"), "").closeToOthers();
        new PrivateFolder(
                        cache,
                        List.of(
                                "thumbnails",
                                "pyramids",
                                "http",
                                "unpacked",
                                "shared",
                                "platform",
                                "faults",
                                "library"),
                        List.of(),
                        "sqlite-.*|classes\\.jsa.*")
                .closeToOthers();
    }

    static Directories of(Map<String, String> environment, String system, Path userHome) {
        Optional<Path> override = variable(environment, "VITRINE_HOME");
        if (override.isPresent()) {
            Path home = override.get().toAbsolutePath();
            return new Directories(home.resolve("settings"), home.resolve("data"), home.resolve("cache"));
        }
        if (system.startsWith("Windows")) {
            Path roaming = variable(environment, "APPDATA").orElse(userHome).resolve("Vitrine");
            Path local = variable(environment, "LOCALAPPDATA").orElse(userHome).resolve("Vitrine");
            return new Directories(roaming.resolve("settings"), roaming.resolve("data"), local.resolve("cache"));
        }
        Path home = variable(environment, "HOME").orElse(userHome);
        if (system.startsWith("Mac")) {
            Path support = home.resolve("Library/Application Support/Vitrine");
            return new Directories(
                    support.resolve("settings"), support.resolve("data"), home.resolve("Library/Caches/Vitrine"));
        }
        return new Directories(
                variable(environment, "XDG_CONFIG_HOME")
                        .orElse(home.resolve(".config"))
                        .resolve("vitrine"),
                variable(environment, "XDG_DATA_HOME")
                        .orElse(home.resolve(".local/share"))
                        .resolve("vitrine"),
                variable(environment, "XDG_CACHE_HOME")
                        .orElse(home.resolve(".cache"))
                        .resolve("vitrine"));
    }

    private static Optional<Path> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
