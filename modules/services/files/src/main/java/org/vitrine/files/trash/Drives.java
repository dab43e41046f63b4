package org.vitrine.files.trash;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vitrine.files.disk.LocalPaths;

/** What a Unix trash needs to know of the machine. */
public interface Drives {
    /** The top folder of the file system that holds a folder, or would hold it. */
    Path topOf(Path folder) throws IOException;

    int userId() throws IOException;

    /** This machine's. */
    record Mounted(Path home) implements Drives {
        @Override
        public Path topOf(Path folder) throws IOException {
            if (!Files.exists(folder)) {
                return topOf(LocalPaths.parent(folder));
            }
            Path top = folder.toRealPath();
            Object device = Files.getAttribute(top, "unix:dev");
            while (top.getParent() != null && device.equals(Files.getAttribute(top.getParent(), "unix:dev"))) {
                top = top.getParent();
            }
            return top;
        }

        @Override
        public int userId() throws IOException {
            Path process = Path.of("/proc/self");
            return (Integer) Files.getAttribute(Files.exists(process) ? process : home, "unix:uid");
        }
    }
}
