package org.vitrine.catalog.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

/** Asks the file system where files are. For one call: it remembers its answers. */
final class FileLocator {
    private static final Logger LOG = Logger.getLogger(FileLocator.class.getName());
    private static final boolean UNIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix");

    private final Map<Path, Map<String, Path>> filesByIdentity = new HashMap<>();
    private final Map<String, Boolean> vacated = new HashMap<>();
    private final LocationKeys keys = new LocationKeys();

    /** What a file keeps when it is renamed, and a copy of it lacks. Empty if there is no such file. */
    static String identityAt(String key) {
        return LocationKeys.fileOf(key).map(FileLocator::identityOf).orElse("");
    }

    private static String identityOf(Path file) {
        try {
            if (!UNIX) {
                return Files.getAttribute(file, "creationTime").toString();
            }
            Map<String, Object> attributes = Files.readAttributes(file, "unix:dev,ino");
            return attributes.get("dev") + ":" + attributes.get("ino");
        } catch (IOException e) {
            LOG.log(Level.FINEST, "No file", e);
            return "";
        }
    }

    /** Whether there is certainly nothing at a key, or only a way to another key. */
    boolean isVacated(String key) {
        return vacated.computeIfAbsent(key, this::lookAt);
    }

    private boolean lookAt(String key) {
        try {
            if (!LocationKeys.isLocal(key)) {
                return false;
            }
            Entry image = Sources.resolve(URI.create(key));
            return !keys.of(image).equals(key) || isSpeltOtherwise(key);
        } catch (IOException e) {
            return e instanceof NoSuchFileException || e instanceof NotDirectoryException;
        }
    }

    /** Where letter case is ignored, a name that was changed only in its case still opens. */
    private static boolean isSpeltOtherwise(String key) throws IOException {
        Optional<Path> file = LocationKeys.fileOf(key);
        return file.isPresent() && !LocationKeys.keyOf(file.get().toRealPath()).equals(LocationKeys.outerOf(key));
    }

    /** Whether the drive that held a row's file is where it was, so that a missing file has really gone. */
    static boolean isOnline(ImageRow row) {
        Path nearest = LocationKeys.fileOf(row.location()).orElse(null);
        while (nearest != null && !Files.exists(nearest)) {
            nearest = nearest.getParent();
        }
        if (nearest == null || !UNIX) {
            return nearest != null;
        }
        return row.trace().identity().startsWith(identityOf(nearest).split(":")[0] + ":");
    }

    /** The key that a row's own file has now, if that lies in the same folder as another key. */
    Optional<String> findBeside(String key, ImageRow row) {
        String inner =
                row.location().substring(LocationKeys.outerOf(row.location()).length());
        return LocationKeys.fileOf(key)
                .map(Path::getParent)
                .map(folder -> filesByIdentity
                        .computeIfAbsent(folder, FileLocator::list)
                        .get(row.trace().identity()))
                .map(file -> LocationKeys.keyOf(file) + inner);
    }

    private static Map<String, Path> list(Path folder) {
        Map<String, Path> files = new HashMap<>();
        try (Stream<Path> children = Files.list(folder)) {
            children.filter(file -> !Files.isSymbolicLink(file)).forEach(file -> files.put(identityOf(file), file));
        } catch (IOException | UncheckedIOException e) {
            LOG.log(Level.FINE, "A folder that has gone holds nothing", e);
        }
        files.remove("");
        return files;
    }
}
