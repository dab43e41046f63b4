package org.vitrine.files.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;

/** Every write that an operation depends on passes here, so that tests can make each of them fail. */
public final class DiskWrites {
    public enum Kind {
        CREATE,
        WRITE,
        SYNC,
        LINK,
        RENAME,
        DELETE
    }

    /** Hears of each write beforehand, and stops it by throwing. */
    @FunctionalInterface
    public interface Interceptor {
        /** @param path what is written, or the new name */
        void before(Kind kind, Path path) throws IOException;
    }

    private static final ThreadLocal<Interceptor> INTERCEPTOR = ThreadLocal.withInitial(() -> (kind, path) -> {});

    private DiskWrites() {}

    /** Runs work on this thread under an interceptor. */
    public static void intercepting(Interceptor interceptor, DiskAction work) throws IOException {
        INTERCEPTOR.set(interceptor);
        try {
            work.run();
        } finally {
            INTERCEPTOR.remove();
        }
    }

    /** For a write that the caller makes itself. */
    public static void before(Kind kind, Path path) throws IOException {
        INTERCEPTOR.get().before(kind, path);
    }

    public static FileChannel create(Path file) throws IOException {
        before(Kind.CREATE, file);
        return FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    public static void createFolder(Path folder) throws IOException {
        before(Kind.CREATE, folder);
        Files.createDirectory(folder);
    }

    public static void link(Path from, Path to) throws IOException {
        before(Kind.LINK, to);
        Files.createLink(to, from);
    }

    /** Replaces what is there. */
    public static void rename(Path from, Path to) throws IOException {
        before(Kind.RENAME, to);
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes a read-only file too, which Windows at first refuses. */
    public static void delete(Path path) throws IOException {
        try {
            unlink(path);
        } catch (AccessDeniedException denied) {
            if (!isReadOnlyFile(path) || !path.toFile().setWritable(true)) {
                throw denied;
            }
            try {
                unlink(path);
            } catch (IOException e) {
                path.toFile().setWritable(false);
                throw e;
            }
        }
    }

    public static void deleteIfExists(Path path) throws IOException {
        if (LocalPaths.exists(path)) {
            delete(path);
        }
    }

    static boolean isReadOnlyFile(Path path) throws IOException {
        if (!LocalPaths.attributes(path).isRegularFile()) {
            return false;
        }
        return path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? !Files.readAttributes(path, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                        .permissions()
                        .contains(PosixFilePermission.OWNER_WRITE)
                : Files.readAttributes(path, DosFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                        .isReadOnly();
    }

    private static void unlink(Path path) throws IOException {
        before(Kind.DELETE, path);
        Files.delete(path);
    }
}
