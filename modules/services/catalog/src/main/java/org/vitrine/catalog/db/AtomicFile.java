package org.vitrine.catalog.db;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.openide.util.NbBundle.Messages;

/** Writes a file so that it is the old one or the whole new one, whenever the process dies. */
public final class AtomicFile {
    /** Writes the content, and leaves the stream open. */
    @FunctionalInterface
    public interface Body<E extends Exception> {
        void writeTo(OutputStream out) throws IOException, E;
    }

    private AtomicFile() {}

    /** A file that is replaced keeps its permissions, and a link keeps pointing at it. */
    @Messages("AtomicFile.notFile=not a regular file")
    public static <E extends Exception> void write(Path file, Body<E> body) throws IOException, E {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new IOException(Bundle.AtomicFile_notFile());
        }
        Path target = exists ? file.toRealPath() : file;
        Path partial = target.resolveSibling(".vitrine-" + UUID.randomUUID() + ".part");
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (exists
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
                }
                body.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
