package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPMeta;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.vitrine.source.api.Sources;

/** The sidecars of a local image, beside it in its folder or its archive. */
record XmpSidecars(URI image) {
    private static final Logger LOG = Logger.getLogger(XmpSidecars.class.getName());

    boolean areInArchive() {
        return image.getRawFragment() != null;
    }

    /** The name that is the image's alone: photo.jpg.xmp. */
    URI own() {
        return URI.create(image + ".xmp");
    }

    /** Whether a sidecar is photo.xmp, which a RAW and its JPEG may share. */
    boolean isShareable(URI sidecar) {
        return !sidecar.toString().equalsIgnoreCase(own().toString());
    }

    /** Those that exist, the one that wins last. */
    List<URI> find() {
        String full = image.toString();
        int dot = full.lastIndexOf('.');
        String stem = dot > full.lastIndexOf('/') + 1 ? full.substring(0, dot) : full;
        return Stream.of(stem, full)
                .distinct()
                .flatMap(name -> Stream.of(name + ".xmp", name + ".XMP")
                        .map(URI::create)
                        .filter(this::exists)
                        .limit(1))
                .toList();
    }

    /** Changes when a sidecar comes, goes or changes. Inside an archive, the archive tells. */
    String stamp() throws IOException {
        StringBuilder stamp = new StringBuilder();
        for (URI file : areInArchive() ? List.of(URI.create(image.toString().split("#")[0])) : find()) {
            stamp.append(' ').append(Sources.resolve(file).version().orElse(""));
        }
        return stamp.toString();
    }

    static XMPMeta parse(URI sidecar) throws IOException {
        try (InputStream in = Sources.resolve(sidecar).openStream()) {
            return XmpPackets.parse(in.readNBytes(XmpPackets.MAX_BYTES + 1));
        }
    }

    private boolean exists(URI sidecar) {
        try {
            return areInArchive() ? Sources.resolve(sidecar).hasContent() : Files.isRegularFile(Path.of(sidecar));
        } catch (IOException e) {
            LOG.log(Level.FINEST, "No sidecar", e);
            return false;
        }
    }
}
