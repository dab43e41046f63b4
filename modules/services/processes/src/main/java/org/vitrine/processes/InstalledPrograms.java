package org.vitrine.processes;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openide.util.BaseUtilities;

/** Finds the system's programs. It looks each time, so one that is installed meanwhile is found. */
public record InstalledPrograms(List<String> folders) {

    /** An app that the Finder starts does not have these on its path. */
    private static final List<String> MAC_FOLDERS = List.of("/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin");

    public static InstalledPrograms onPath() {
        List<String> folders =
                new ArrayList<>(List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)));
        if (BaseUtilities.isMac()) {
            folders.addAll(MAC_FOLDERS);
        }
        return new InstalledPrograms(folders);
    }

    /** Its whole path. Relative folders are passed over, since a folder of pictures may be the working one. */
    public Optional<String> find(String program) {
        String name = BaseUtilities.isWindows() ? program + ".exe" : program;
        return folders.stream()
                .map(folder -> new File(folder, name))
                .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
                .map(File::getPath)
                .findFirst();
    }
}
