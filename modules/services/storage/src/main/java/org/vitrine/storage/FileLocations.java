package org.vitrine.storage;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** Where locations are on this computer. Does no I/O. */
public final class FileLocations {
    private FileLocations() {}

    /** The file that a location names, or the archive that it lies in. */
    public static Optional<Path> holding(URI location) {
        return "file".equals(location.getScheme())
                ? Optional.of(Path.of(URI.create(location.toString().replaceFirst("#.*", ""))))
                : Optional.empty();
    }
}
