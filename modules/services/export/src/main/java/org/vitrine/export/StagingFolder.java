package org.vitrine.export;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.vitrine.storage.AtomicFile;

/** A hidden folder in which files are written until they are whole. */
record StagingFolder(Path folder) implements Closeable {
    static StagingFolder inside(Path parent) throws IOException {
        if (Files.exists(parent) && !Files.isDirectory(parent)) {
            throw new NotDirectoryException(parent.toString());
        } else if (!Files.exists(parent)) {
            Files.createDirectories(parent);
        }
        return new StagingFolder(Files.createDirectory(parent.resolve(AtomicFile.hiddenName())));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> left = Files.walk(folder)) {
            for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
