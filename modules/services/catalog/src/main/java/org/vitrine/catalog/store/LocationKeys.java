package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.source.api.Entry;

/**
 * Spells locations as the catalog stores them. Links on the way to a local file are resolved, so that a file has one
 * set of marks however it is reached. For one call: it remembers the folders that it has resolved.
 */
final class LocationKeys {
    private static final Logger LOG = Logger.getLogger(LocationKeys.class.getName());
    private static final String FILE = "file:";

    private final Map<String, String> folders = new HashMap<>();

    /** The key of an image, which for a link is that of its target. */
    String of(Entry image) {
        String key = of(image.location());
        return image.isLink() || isInner(key) ? throughLink(key) : key;
    }

    /** The key of a file or a folder itself, even if that is a link. It has no closing slash. */
    String of(URI location) {
        String text = withoutClosingSlash(location.toString());
        String outer = outerOf(text);
        int slash = outer.lastIndexOf('/');
        if (!text.startsWith(FILE)
                || location.getRawPath() == null
                || location.getRawPath().length() <= 1) {
            return text;
        }
        String folder = folders.computeIfAbsent(outer.substring(0, slash + 1), LocationKeys::realFolder);
        return folder + text.substring(slash + 1);
    }

    /** The key that the images at or beneath a location start with. */
    static String throughAllLinks(URI location) {
        String text = withoutClosingSlash(location.toString());
        return fileOf(text)
                .map(file -> keyOf(real(file)) + text.substring(outerOf(text).length()))
                .orElse(text);
    }

    private String throughLink(String key) {
        String outer = outerOf(key);
        String real = folders.computeIfAbsent(
                outer,
                link -> fileOf(link)
                        .filter(Files::isSymbolicLink)
                        .map(file -> keyOf(real(file)))
                        .orElse(link));
        return real + key.substring(outer.length());
    }

    static String keyOf(Path file) {
        return withoutClosingSlash(file.toUri().toString());
    }

    static String withoutClosingSlash(String location) {
        return location.endsWith("/") ? location.substring(0, location.length() - 1) : location;
    }

    /** The local file at a key, or the outermost archive around it. */
    static Optional<Path> fileOf(String key) {
        try {
            return key.startsWith(FILE) ? Optional.of(Path.of(URI.create(outerOf(key)))) : Optional.empty();
        } catch (IllegalArgumentException e) {
            LOG.log(Level.FINE, "Not a path of this system", e);
            return Optional.empty();
        }
    }

    /** Whether a key is of this computer, so that looking at its file downloads nothing. */
    static boolean isLocal(String key) {
        return key.startsWith(FILE);
    }

    static boolean isInner(String key) {
        return key.indexOf('#') >= 0;
    }

    static String outerOf(String key) {
        return isInner(key) ? key.substring(0, key.indexOf('#')) : key;
    }

    static String nameOf(String key) {
        return URLDecoder.decode(key.substring(key.lastIndexOf('/') + 1).replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static String realFolder(String folder) {
        return fileOf(folder).map(path -> keyOf(real(path)) + "/").orElse(folder);
    }

    /** Resolves as much of a path as exists. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            Path parent = path.getParent();
            return parent == null ? path : real(parent).resolve(path.getFileName());
        }
    }
}
