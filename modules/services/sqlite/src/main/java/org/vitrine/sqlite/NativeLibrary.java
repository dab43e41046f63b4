package org.vitrine.sqlite;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;
import org.sqlite.util.OSInfo;
import org.vitrine.storage.AtomicFile;

/** Keeps one copy of SQLite's native half. The driver would unpack one at each start, and a kill would leave it behind. */
public final class NativeLibrary {
    private static final Logger LOG = Logger.getLogger(NativeLibrary.class.getName());
    private static final String FOLDER_PROPERTY = "org.sqlite.lib.path";

    private NativeLibrary() {}

    public static synchronized void locate(Path cache) {
        if (System.getProperty(FOLDER_PROPERTY) != null) {
            return;
        }
        String platform = OSInfo.getNativeLibFolderPathForCurrentOS();
        String name = LibraryLoaderUtil.getNativeLibName();
        Path folder = cache.resolve("sqlite-" + SQLiteJDBCLoader.getVersion()).resolve(platform);
        try (InputStream in = OSInfo.class.getResourceAsStream("/org/sqlite/native/" + platform + "/" + name)) {
            if (in == null) {
                return;
            }
            byte[] library = in.readAllBytes();
            Path file = Files.createDirectories(folder).resolve(name);
            if (!Files.exists(file) || !Arrays.equals(library, Files.readAllBytes(file))) {
                // A fixed name, so that what a kill leaves is overwritten.
                try (ProcessLock unpacking = new ProcessLock(folder.resolve("unpacking.lock"))) {
                    unpacking.acquire();
                    new AtomicFile(Files.write(folder.resolve(name + AtomicFile.PARTIAL_SUFFIX), library))
                            .publishAs(file);
                }
            }
            System.setProperty(FOLDER_PROPERTY, folder.toString());
        } catch (IOException e) {
            LOG.log(Level.FINE, "Without a cache the driver unpacks its own copy", e);
        }
    }
}
