package org.vitrine.source.folder;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Locations;

/** Turns paths into locations and back. A location holds a name's own bytes, so it reopens one that is not UTF-8. */
final class FileUris {
    static final String SCHEME = "file";

    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final boolean UTF8_NAMES = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    private static final char UNDECODABLE = '\uFFFD';

    private FileUris() {}

    /** The location of an absolute path. That of a folder ends in a slash. */
    static URI of(Path path, boolean folder) throws IOException {
        String text = path.toString();
        // Path.toUri is exact for any bytes, but asks the disk again.
        URI location = isPlain(text)
                ? URI.create("file://" + text)
                : isFaithful(text) ? Locations.parse(text, path) : path.toUri();
        return folder && !location.getRawPath().endsWith("/") ? URI.create(location + "/") : location;
    }

    /** The last name of a path, read as UTF-8 whatever the locale. A root is its own name. */
    static String nameOf(Path path, URI location) {
        String name = Objects.requireNonNullElse(path.getFileName(), path).toString();
        if (isFaithful(name)) {
            return name;
        }
        String[] names = location.getPath().split("/");
        return names[names.length - 1];
    }

    @Messages({
        "FileUris.otherHost=a file address cannot name another computer; mount its folder first",
        "# {0} - the reason",
        "FileUris.invalid=not a valid file address ({0})"
    })
    static Path pathOf(URI location) throws IOException {
        String host = Objects.requireNonNullElse(location.getRawAuthority(), "");
        boolean here = host.isEmpty() || host.equalsIgnoreCase("localhost");
        if (!here && !WINDOWS) {
            throw new IOException(Bundle.FileUris_otherHost());
        }
        try {
            if (location.isOpaque()) {
                return Path.of(location);
            }
            URI ascii = URI.create(location.toASCIIString());
            String query = ascii.getRawQuery() == null
                    ? ""
                    : "%3F" + ascii.getRawQuery().replace("?", "%3F");
            return Path.of(URI.create("file://" + (here ? "" : host) + ascii.getRawPath() + query))
                    .normalize();
        } catch (IllegalArgumentException e) {
            throw new IOException(Bundle.FileUris_invalid(String.valueOf(e.getMessage())), e);
        }
    }

    /** Whether a path is its own URI path, as most are. Parsing the others is a quarter of the time of a listing. */
    private static boolean isPlain(String path) {
        for (int at = 0; at < path.length(); at++) {
            char unit = path.charAt(at);
            boolean letter = (unit >= 'a' && unit <= 'z') || (unit >= 'A' && unit <= 'Z');
            if (!letter && (unit < '-' || unit > '9') && unit != '_') {
                return false;
            }
        }
        return path.startsWith("/") && !path.contains("/.");
    }

    /** Whether the text, written in UTF-8, is the name on disk. */
    private static boolean isFaithful(String text) {
        return WINDOWS
                || (UTF8_NAMES ? text.indexOf(UNDECODABLE) < 0 : text.chars().allMatch(unit -> unit < 0x80));
    }
}
