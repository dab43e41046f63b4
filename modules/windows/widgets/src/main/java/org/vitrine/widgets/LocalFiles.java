package org.vitrine.widgets;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import org.vitrine.source.api.Locations;

/** Where entries are on this computer. Does no I/O, and is for any thread. */
public final class LocalFiles {
    private LocalFiles() {}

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
