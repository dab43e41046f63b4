package org.vitrine.widgets;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;

/** Where entries are on this computer. Does no I/O, and is for any thread. */
public final class LocalFiles {
    private LocalFiles() {}

    /** The file that an entry is, or the archive that it lies in. */
    public static Optional<Path> holding(Entry entry) {
        URI location = entry.location();
        return "file".equals(location.getScheme())
                ? Optional.of(Path.of(URI.create(location.toString().replaceFirst("#.*", ""))))
                : Optional.empty();
    }

    public static Path home() {
        return Path.of(System.getProperty("user.home"));
    }

    /** A location for a narrow place, with "~" for the home folder. */
    public static String shortened(URI location) {
        String whole = Locations.display(location);
        String home = home().toString();
        return (whole + File.separator).startsWith(home + File.separator)
                ? "~" + whole.substring(home.length())
                : whole;
    }
}
