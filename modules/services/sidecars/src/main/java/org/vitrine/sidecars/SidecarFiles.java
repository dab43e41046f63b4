package org.vitrine.sidecars;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.vitrine.companions.BaseName;
import org.vitrine.companions.SidecarKind;
import org.vitrine.source.api.Sources;

/**
 * The sidecars of a local image, beside it in its folder or its archive. Names are handled as the location spells them,
 * so that one which is not valid text still finds its sidecar.
 */
public final class SidecarFiles {
    private static final Logger LOG = Logger.getLogger(SidecarFiles.class.getName());

    private final String folder;
    private final String name;
    private final @Nullable Path file;

    public SidecarFiles(URI image) {
        String location = image.toString();
        folder = location.substring(0, location.lastIndexOf('/') + 1);
        name = location.substring(folder.length());
        file = image.getRawFragment() == null ? Path.of(image) : null;
    }

    public boolean areInArchive() {
        return file == null;
    }

    /** The name that is the image's alone: photo.jpg.xmp. */
    public URI ownXmp() {
        return beside(SidecarKind.XMP.ownName(name));
    }

    /** The name that a RAW and its JPEG may share: photo.xmp. */
    public URI shareableXmp() {
        return beside(SidecarKind.XMP.ownName(BaseName.of(name)));
    }

    public boolean isShareable(URI xmp) {
        return !xmp.toString().equalsIgnoreCase(ownXmp().toString());
    }

    /** Those that exist, the one that wins last. */
    public List<URI> findXmp() {
        List<URI> found = new ArrayList<>();
        SidecarKind.XMP.probe(name, this::exists).forEach(sidecar -> found.add(0, beside(sidecar)));
        return found;
    }

    public Optional<URI> findTakeout() {
        // Takeout cuts long names by their characters.
        String plainName = URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        return SidecarKind.TAKEOUT.probe(plainName, sidecar -> exists(spelled(sidecar))).stream()
                .findFirst()
                .map(sidecar -> beside(spelled(sidecar)));
    }

    /** Changes when a sidecar comes, goes or changes. Inside an archive, the archive tells. */
    public String stamp() throws IOException {
        if (areInArchive()) {
            return versionOf(URI.create(folder.substring(0, folder.indexOf('#'))));
        }
        List<URI> sidecars = findXmp();
        findTakeout().ifPresent(sidecars::add);
        StringBuilder stamp = new StringBuilder();
        for (URI sidecar : sidecars) {
            stamp.append(' ').append(versionOf(sidecar));
        }
        return stamp.toString();
    }

    /** The content, or its start if it is too large for any sidecar. */
    public static byte[] read(URI sidecar) throws IOException {
        try (InputStream in = Sources.resolve(sidecar).openStream()) {
            return in.readNBytes(XmpText.MAX_BYTES + 1);
        }
    }

    private static String versionOf(URI location) throws IOException {
        return Sources.resolve(location).version().orElse("");
    }

    private static String spelled(String plainName) {
        return URLEncoder.encode(plainName, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private URI beside(String sidecar) {
        return URI.create(folder + sidecar);
    }

    private boolean exists(String sidecar) {
        try {
            if (file == null) {
                return Sources.resolve(beside(sidecar)).hasContent();
            }
            // Parsing an address takes longer than asking the disk.
            return Files.isRegularFile(sidecar.contains("%") ? Path.of(beside(sidecar)) : file.resolveSibling(sidecar));
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(Level.FINEST, "No sidecar", e);
            return false;
        }
    }
}
