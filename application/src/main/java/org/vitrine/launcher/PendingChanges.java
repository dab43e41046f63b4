package org.vitrine.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What the plugin manager leaves for the time between two runs: updating, disabling and uninstalling. */
record PendingChanges(Path settings) {

    boolean exist() {
        return hasDownloads() || hasDeactivations();
    }

    /** Restart Now only exits. It differs from Restart Later in that it leaves no marker beside the changes. */
    boolean askForRestart() {
        return (hasDownloads() && !has("download/install_later.xml"))
                || (hasDeactivations() && !has("deactivate/deactivate_later.txt"));
    }

    private boolean hasDownloads() {
        String[] names = settings.resolve("update/download").toFile().list();
        return names != null && Stream.of(names).anyMatch(name -> name.endsWith(".nbm"));
    }

    private boolean hasDeactivations() {
        return has("deactivate/to_disable.txt")
                || has("deactivate/to_enable.txt")
                || has("deactivate/to_uninstall.txt");
    }

    private boolean has(String name) {
        return Files.exists(settings.resolve("update").resolve(name));
    }
}
