package org.vitrine.files.disk;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.EqualStreams;

/** Writes copies that have reached the disk when a method returns. */
public final class Copies {
    private static final Logger LOG = Logger.getLogger(Copies.class.getName());
    private static final long MAX_FETCHED_BYTES = 8L << 30;
    private static final int BUFFER_BYTES = 256 * 1024;

    private Copies() {}

    /**
     * Copies a file, a link or a whole folder, with times, permissions and extended attributes.
     *
     * @param progress hears the count of each run of bytes
     */
    @Messages({"# {0} - a name", "Copies.special={0} is not a regular file"})
    public static void copy(Path from, Path to, LongConsumer progress) throws IOException {
        Cancellation.check();
        BasicFileAttributes attributes = LocalPaths.attributes(from);
        if (attributes.isSymbolicLink()) {
            DiskWrites.before(DiskWrites.Kind.CREATE, to);
            Files.copy(from, to, LinkOption.NOFOLLOW_LINKS);
        } else if (attributes.isOther()) {
            throw new IOException(Bundle.Copies_special(LocalPaths.name(from)));
        } else if (attributes.isDirectory()) {
            DiskWrites.createFolder(to);
            for (Path child : LocalPaths.children(from)) {
                copy(child, to.resolve(child.getFileName()), progress);
            }
            keepProperties(from, to);
            keepTimes(attributes, to);
            syncFolder(to);
        } else {
            try (InputStream in = Files.newInputStream(from);
                    FileChannel out = DiskWrites.create(to)) {
                // Before the bytes, so that a private file is never open to others.
                keepProperties(from, to);
                pour(in, out, to, Long.MAX_VALUE, progress);
                keepTimes(attributes, to);
                sync(out, to);
            }
        }
    }

    /** Extracts or downloads a file. */
    public static void fetch(Entry from, Path to, LongConsumer progress) throws IOException {
        long limit = from.size().orElse(MAX_FETCHED_BYTES);
        if (limit > MAX_FETCHED_BYTES) {
            throw tooLarge(MAX_FETCHED_BYTES);
        }
        try (InputStream in = from.openStream();
                FileChannel out = DiskWrites.create(to)) {
            pour(in, out, to, limit, progress);
            keepTime(from, to);
            sync(out, to);
        }
    }

    /** Reads both again, and fails unless they are the same. */
    @Messages("Copies.differs=its copy differs from it, so the card, the reader or the disk may be failing")
    public static void verify(EqualStreams.Opener original, Path copy) throws IOException {
        if (!EqualStreams.areEqual(original, () -> Files.newInputStream(copy))) {
            throw new IOException(Bundle.Copies_differs());
        }
    }

    /** Gives a folder or a file the entry's time of modification. */
    public static void keepTime(Entry from, Path to) {
        from.modified().ifPresent(time -> wherePossible(() -> Files.setLastModifiedTime(to, FileTime.from(time))));
    }

    /** Closes a new folder to those whom its original is closed to. Its owner can always fill it. */
    public static void keepPrivacy(Path from, Path to) {
        wherePossible(() -> {
            Set<PosixFilePermission> permissions = new HashSet<>(Files.getPosixFilePermissions(from));
            permissions.addAll(PosixFilePermissions.fromString("rwx------"));
            Files.setPosixFilePermissions(to, permissions);
        });
    }

    /** Makes the names in a folder survive a power cut. Windows has no such call. */
    static void syncFolder(Path folder) {
        wherePossible(() -> DiskAction.uninterruptibly(() -> {
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        }));
    }

    private static void sync(FileChannel channel, Path file) throws IOException {
        DiskWrites.before(DiskWrites.Kind.SYNC, file);
        channel.force(true);
    }

    private static void pour(InputStream in, FileChannel out, Path file, long limit, LongConsumer progress)
            throws IOException {
        OutputStream stream = Channels.newOutputStream(out);
        byte[] buffer = new byte[BUFFER_BYTES];
        long total = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            Cancellation.check();
            total += count;
            if (total > limit) {
                throw tooLarge(limit);
            }
            DiskWrites.before(DiskWrites.Kind.WRITE, file);
            stream.write(buffer, 0, count);
            progress.accept(count);
        }
    }

    @Messages({
        "Copies.tooLarge=it is larger than the limit of 8 GiB for one unpacked or downloaded file",
        "# {0} - a count of bytes",
        "Copies.pastDeclared=it holds more than the {0} bytes that it declares"
    })
    private static IOException tooLarge(long limit) {
        return new IOException(
                limit == MAX_FETCHED_BYTES ? Bundle.Copies_tooLarge() : Bundle.Copies_pastDeclared(limit));
    }

    private static void keepTimes(BasicFileAttributes from, Path to) {
        wherePossible(() -> Files.getFileAttributeView(to, BasicFileAttributeView.class)
                .setTimes(from.lastModifiedTime(), from.lastAccessTime(), from.creationTime()));
    }

    private static void keepProperties(Path from, Path to) {
        wherePossible(() -> {
            for (Map.Entry<String, Object> extended :
                    Files.readAttributes(from, "user:*").entrySet()) {
                Files.setAttribute(to, "user:" + extended.getKey(), extended.getValue());
            }
        });
        wherePossible(() -> Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from)));
    }

    /** Memory cards and network shares refuse many properties, and the bytes matter more. */
    private static void wherePossible(DiskAction work) {
        try {
            work.run();
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            LOG.log(Level.FINE, "The file system does not support it", e);
        }
    }
}
