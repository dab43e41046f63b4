package org.vitrine.files.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.vitrine.storage.Cancellation;

/** Compares and deletes a file, a link, or a folder with all that is in it. */
public final class FileTrees {
    private FileTrees() {}

    /** A word that changes when a file or a link does. All folders have the same. */
    public static String stamp(Path path) throws IOException {
        BasicFileAttributes attributes = LocalPaths.attributes(path);
        if (attributes.isSymbolicLink()) {
            return "link:" + Files.readSymbolicLink(path).toString().hashCode();
        }
        return attributes.isDirectory()
                ? "folder"
                : attributes.size() + "@" + attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS);
    }

    /** Whether two separate items hold the same names and bytes, so that one of them can be spared. */
    public static boolean areTwins(Path one, Path other) throws IOException {
        return LocalPaths.exists(one)
                && LocalPaths.exists(other)
                && !isOneItem(one, other)
                && haveSameContents(one, other);
    }

    /** Whether two existing paths lead to one name in one folder, as far as a disk that ignores case is concerned. */
    public static boolean isOneItem(Path one, Path other) throws IOException {
        if (!FileNameRules.folded(LocalPaths.name(one)).equals(FileNameRules.folded(LocalPaths.name(other)))
                || !Files.isSameFile(LocalPaths.parent(one), LocalPaths.parent(other))) {
            return false;
        }
        // FUSE gives each spelling an inode of its own, but lists only one of them.
        return Objects.equals(
                        LocalPaths.attributes(one).fileKey(),
                        LocalPaths.attributes(other).fileKey())
                || !LocalPaths.children(LocalPaths.parent(one))
                        .containsAll(List.of(one, one.resolveSibling(other.getFileName())));
    }

    /** Does nothing if nothing is there. */
    public static void delete(Path path) throws IOException {
        if (LocalPaths.isFolder(path)) {
            path.toFile().setWritable(true);
            for (Path child : LocalPaths.children(path)) {
                delete(child);
            }
        }
        DiskWrites.deleteIfExists(path);
    }

    /** The stamp and the size of everything at and beneath a path. */
    static Map<Path, Surveyed> survey(Path path) throws IOException {
        Cancellation.check();
        Map<Path, Surveyed> all = new HashMap<>();
        BasicFileAttributes attributes = LocalPaths.attributes(path);
        all.put(path, new Surveyed(stamp(path), attributes.isRegularFile() ? attributes.size() : 0));
        if (LocalPaths.isFolder(path)) {
            for (Path child : LocalPaths.children(path)) {
                all.putAll(survey(child));
            }
        }
        return all;
    }

    record Surveyed(String stamp, long size) {}

    private static boolean haveSameContents(Path one, Path other) throws IOException {
        Cancellation.check();
        BasicFileAttributes first = LocalPaths.attributes(one);
        BasicFileAttributes second = LocalPaths.attributes(other);
        if (first.isSymbolicLink() && second.isSymbolicLink()) {
            return Files.readSymbolicLink(one).equals(Files.readSymbolicLink(other));
        } else if (first.isRegularFile() && second.isRegularFile()) {
            return first.size() == second.size() && Files.mismatch(one, other) < 0;
        } else if (!first.isDirectory() || !second.isDirectory()) {
            return false;
        }
        List<Path> children = LocalPaths.children(one);
        for (Path child : children) {
            Path counterpart = other.resolve(child.getFileName());
            if (!LocalPaths.exists(counterpart) || !haveSameContents(child, counterpart)) {
                return false;
            }
        }
        return children.size() == LocalPaths.children(other).size();
    }
}
