package org.vitrine.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The folder that holds the launcher's jar and the two clusters. */
record Installation(Path root) {

    static Installation ofThisProcess() throws URISyntaxException {
        URL jar = Installation.class.getProtectionDomain().getCodeSource().getLocation();
        return new Installation(Objects.requireNonNull(Path.of(jar.toURI()).getParent()));
    }

    Path platform() {
        return root.resolve("platform");
    }

    Path cluster() {
        return root.resolve("vitrine");
    }

    /** One module's classes apart from the class path, where the platform would take it for a part of itself. */
    URLClassLoader loaderOf(String module) throws IOException {
        URL jar = cluster().resolve("modules").resolve(module + ".jar").toUri().toURL();
        return new URLClassLoader(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
    }

    /** The platform ships JNA's native half under a name of its own, and would take long to find it while it starts. */
    void locateJnaStub() {
        Path processor = platform().resolve("modules/lib").resolve(System.getProperty("os.arch"));
        Path system = processor.resolve(System.getProperty("os.name").toLowerCase(Locale.ROOT));
        System.setProperty("jna.boot.library.name", "jnidispatch-nb");
        System.setProperty("jna.boot.library.path", (Files.isDirectory(system) ? system : processor).toString());
    }

    /** The start of a command line for another Java like this one. */
    static List<String> java() {
        return new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    }
}
