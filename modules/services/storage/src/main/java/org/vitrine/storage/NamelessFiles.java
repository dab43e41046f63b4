package org.vitrine.storage;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** Room on the disk for what must leave no trace. Where the system allows, it has no name, so even a crash frees it. */
public final class NamelessFiles {
    private NamelessFiles() {}

    /** An empty file that lasts until it is closed or collected. */
    public static RandomAccessFile create() throws IOException {
        Path path = Files.createTempFile(
                Files.createDirectories(Directories.current().cache().resolve("unpacked")),
                null,
                AtomicFile.PARTIAL_SUFFIX);
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
        if (!path.toFile().delete()) {
            path.toFile().deleteOnExit();
        }
        return file;
    }
}
