package org.vitrine.source.gallery.document;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;
import org.vitrine.http.Download;
import org.vitrine.http.WebFile;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Content;

/**
 * Follows the references in one document. Every address that a document names passes through {@link #resolve}.
 *
 * @param base what relative references start from
 * @param remote whether the document came from the network, so that it may name only web addresses and its own server
 */
public record LinkResolver(URI base, boolean remote) {
    private static final Pattern DRIVE = Pattern.compile("[a-zA-Z]:/");
    // As in "photo #1.jpg", where the extension comes after the sign.
    private static final Pattern HASH_IN_NAME = Pattern.compile("#(?=[^/?#]*\\.[a-zA-Z]\\w{1,4}$)(?<!\\.\\w{3,4}#)");

    /** The links of a file that has just been read. */
    public static LinkResolver of(Entry file) throws IOException {
        URI base = webFile(file.location())
                .flatMap(WebFile::stored)
                .map(Download::address)
                .orElse(file.location());
        return new LinkResolver(base, file.isRemote());
    }

    @Messages({
        "# {0} - a URI scheme",
        "LinkResolver.notWeb=a remote document can name only http and https addresses, not \"{0}:\"",
        "# {0} - a URI scheme",
        "LinkResolver.opaque=\"{0}:\" addresses are not supported"
    })
    public URI resolve(String reference) throws IOException {
        String typed = HASH_IN_NAME.matcher(reference.replace('\\', '/')).replaceFirst("%23");
        URI target = Locations.resolve(base, DRIVE.matcher(typed).lookingAt() ? "file:///" + typed : typed);
        String inner = isInsideArchive(target) ? "#" + target.getRawFragment() : "";
        if (WebFile.isWeb(target)) {
            URI address = WebFile.at(target).address();
            return inner.isEmpty() ? address : URI.create(address + inner);
        } else if (remote && !isOnOwnServer(target)) {
            throw new IOException(Bundle.LinkResolver_notWeb(target.getScheme()));
        } else if (target.isOpaque()) {
            throw new IOException(Bundle.LinkResolver_opaque(target.getScheme()));
        }
        return target.getRawFragment() == null
                ? target
                : URI.create(target.toString().split("#", 2)[0] + inner);
    }

    /** As for a gallery in a bucket, which names the files beside it. */
    private boolean isOnOwnServer(URI target) {
        return base.getRawAuthority() != null
                && !"file".equals(base.getScheme())
                && base.getScheme().equals(target.getScheme())
                && base.getRawAuthority().equals(target.getRawAuthority());
    }

    /** The file at a reference, which is not looked for until it is read. */
    public Entry.Builder file(String reference) throws IOException {
        URI location = resolve(reference);
        return file(location, name(location), -1);
    }

    /** @param declaredSize the most that a download may hold, or -1 */
    @Messages({"# {0} - a count", "LinkResolver.pastDeclared=it is larger than the {0} bytes that its gallery declares"
    })
    public static Entry.Builder file(URI location, String name, long declaredSize) throws IOException {
        Content content = webFile(location)
                .<Content>map(web -> declaredSize < 0
                        ? web
                        : web.limitedTo(declaredSize, Bundle.LinkResolver_pastDeclared(declaredSize)))
                .orElseGet(() -> new Elsewhere(location));
        return Entry.builder(location, name)
                .content(content)
                .remote(WebFile.isWeb(location) || Sources.writerFor(location).isPresent());
    }

    /** Whether a location is a whole file on the web, not one inside an archive there. */
    public static boolean isWebFile(URI location) {
        return WebFile.isWeb(location) && !isInsideArchive(location);
    }

    public static Optional<WebFile> webFile(URI location) throws IOException {
        return isWebFile(location) ? Optional.of(WebFile.at(location)) : Optional.empty();
    }

    /** Keeps the download that holds a location, if it is on the web. */
    public static void keep(URI location) throws IOException {
        if (WebFile.isWeb(location)) {
            WebFile.at(location).keepAlone();
        }
    }

    /** The path without escapes, from inside the archive if there is one. */
    public static String path(URI location) {
        return isInsideArchive(location) ? location.getFragment() : location.getPath();
    }

    public static String name(URI location) {
        String[] names = path(location).split("/");
        return names.length > 1 ? names[names.length - 1] : Objects.requireNonNullElse(location.getHost(), "/");
    }

    private static boolean isInsideArchive(URI location) {
        return location.getRawFragment() != null && location.getRawFragment().startsWith("/");
    }

    /** A file of another source, looked up afresh for each use. */
    private record Elsewhere(URI location) implements Content {
        @Override
        public InputStream openStream() throws IOException {
            return Sources.resolve(location).openStream();
        }

        @Override
        public Optional<Bytes> openBytes() throws IOException {
            return Optional.of(Sources.resolve(location).openBytes());
        }

        @Override
        public Optional<String> version() throws IOException {
            return Sources.resolve(location).version();
        }
    }
}
