package org.vitrine.duplicates;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.vitrine.source.api.Entry;

/**
 * What all routes to one file share, be they links, hard links or spellings of an address.
 *
 * @param file the outermost file
 * @param inner the path inside it, if it is an archive
 */
public record SameFileKey(Object file, String inner) {
    private static final Map<String, Integer> USUAL_PORTS = Map.of("http", 80, "https", 443);

    /** Looks at the disk. */
    public static SameFileKey of(Entry entry) {
        URI outer = outerFile(entry);
        String inner = Objects.requireNonNullElse(entry.location().getFragment(), "");
        return new SameFileKey(
                isLocal(outer) ? onDisk(outer) : address(outer.normalize()), inner.startsWith("/") ? inner : "");
    }

    /** Whether the entry is a symbolic link, or lies in an archive that is one. A gallery's entries do not say. */
    static boolean isLink(Entry entry) {
        URI outer = outerFile(entry);
        return isLocal(outer) && Files.isSymbolicLink(Path.of(outer));
    }

    private static URI outerFile(Entry entry) {
        URI location = entry.location();
        return location.getRawFragment() == null
                ? location
                : URI.create(location.toString().replaceFirst("#.*", ""));
    }

    private static boolean isLocal(URI file) {
        return "file".equals(file.getScheme())
                && !file.isOpaque()
                && file.getRawQuery() == null
                && (file.getRawAuthority() == null || File.separatorChar == '\\');
    }

    private static Object onDisk(URI file) {
        try {
            Path path = Path.of(file);
            Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
            return key != null ? key : path.toRealPath();
        } catch (IOException | IllegalArgumentException reportedWhenRead) {
            return file;
        }
    }

    /** The scheme is left out: a server that answers at one address under two of them has one file there. */
    private static Object address(URI file) {
        if (file.getHost() == null) {
            return file;
        }
        boolean usualPort = file.getPort() == USUAL_PORTS.getOrDefault(file.getScheme(), -1);
        return List.of(
                file.getHost().toLowerCase(Locale.ROOT),
                usualPort ? -1 : file.getPort(),
                file.getPath(),
                Objects.requireNonNullElse(file.getQuery(), ""));
    }
}
