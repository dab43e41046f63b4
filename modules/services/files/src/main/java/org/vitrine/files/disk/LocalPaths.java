package org.vitrine.files.disk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.vitrine.source.api.Entry;

/** Paths as locations, and what is at them. */
public final class LocalPaths {
    private LocalPaths() {}

    /** Whether the entry is a file or folder of this computer, and not a part of an archive. */
    public static boolean isLocal(Entry entry) {
        return !entry.isRemote() && isLocal(entry.location());
    }

    public static boolean isLocal(URI location) {
        return "file".equals(location.getScheme()) && location.getRawFragment() == null;
    }

    /** The path of a local entry. */
    public static Path of(Entry entry) {
        return Path.of(entry.location());
    }

    /** Keeps the bytes of a name that is not UTF-8. That of an existing folder ends in a slash. */
    public static URI location(Path path) {
        return URI.create(path.toUri().toASCIIString());
    }

    /** The location of a path that may be empty now, for something that is or was there. */
    public static URI location(Path path, boolean folder) {
        String text = location(path).toString().replaceFirst("/$", "");
        return URI.create(folder ? text + "/" : text);
    }

    public static Path parent(Path path) {
        return Objects.requireNonNull(path.getParent());
    }

    public static String name(Path path) {
        return Objects.requireNonNullElse(path.getFileName(), path).toString();
    }

    /** True for a broken link too. */
    public static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    /** False for a link to a folder, and for a junction. */
    public static boolean isFolder(Path path) {
        try {
            BasicFileAttributes attributes = attributes(path);
            return attributes.isDirectory() && !attributes.isOther();
        } catch (IOException missing) {
            return false;
        }
    }

    public static BasicFileAttributes attributes(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }

    /** The path with the links among its folders resolved, and its own name as it is. */
    public static Path real(Path path) throws IOException {
        return parent(path).toRealPath().resolve(path.getFileName());
    }

    /** In the order of their names. */
    public static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }
}
