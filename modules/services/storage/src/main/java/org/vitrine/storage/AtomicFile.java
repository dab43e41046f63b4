package org.vitrine.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.openide.util.NbBundle.Messages;

/**
 * A file that is written under another name and then renamed, so that it appears whole or not at all, whenever the
 * process dies. Closing removes what was not published.
 *
 * @param partial where the caller writes, on the same disk as the final name
 */
public record AtomicFile(Path partial) implements Closeable {
    /** How the name of an unfinished file ends. */
    public static final String PARTIAL_SUFFIX = ".part";

    /** Writes the content, and leaves the stream open. */
    @FunctionalInterface
    public interface Body<E extends Exception> {
        void writeTo(OutputStream out) throws IOException, E;
    }

    /** Writes and syncs a file. One that is replaced keeps its permissions, and a link keeps pointing at it. */
    @Messages("AtomicFile.notFile=not a regular file")
    public static <E extends Exception> void write(Path file, Body<E> body) throws IOException, E {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new IOException(Bundle.AtomicFile_notFile());
        }
        Path target = exists ? file.toRealPath() : file;
        try (AtomicFile pending = new AtomicFile(target.resolveSibling(hiddenName()))) {
            try (FileChannel channel =
                    FileChannel.open(pending.partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (exists
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(pending.partial, Files.getPosixFilePermissions(target));
                }
                body.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            pending.publishAs(target);
        }
    }

    /** For a user's folder, which nothing sweeps: the partial file is hidden, and goes if the process is told to end. */
    public static AtomicFile hiddenBeside(Path target) {
        Path partial = target.resolveSibling(hiddenName());
        partial.toFile().deleteOnExit();
        return new AtomicFile(partial);
    }

    /** For Vitrine's own folders: makes the folder, and in it an empty file that only its owner can read. */
    static AtomicFile privateBeside(Path target) throws IOException {
        return new AtomicFile(Files.createTempFile(Files.createDirectories(target.getParent()), null, PARTIAL_SUFFIX));
    }

    /** A new name for an unfinished file or folder, which listings pass over. */
    public static String hiddenName() {
        return ".vitrine-" + UUID.randomUUID() + PARTIAL_SUFFIX;
    }

    /** Waits until the content is on the disk, so that it is whole after a power cut too. An interrupt does not stop it. */
    public void sync() throws IOException {
        try (RandomAccessFile written = new RandomAccessFile(partial.toFile(), "rw")) {
            written.getFD().sync();
        }
    }

    /** Gives the file its name, in place of any file that has it. */
    public void publishAs(Path target) throws IOException {
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Gives the file its name, and throws if that is taken. */
    public void publishAsNew(Path target) throws IOException {
        try {
            // Unlike a rename, this cannot replace a file that appears at the last moment.
            Files.createLink(target, partial);
        } catch (IOException | UnsupportedOperationException takenOrUnsupported) {
            Files.move(partial, target);
        }
        close();
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(partial);
    }
}
