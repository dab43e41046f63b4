package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPMeta;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.companions.SidecarKind;
import org.vitrine.source.api.Sources;

/** The sidecars of a local image, beside it in its folder or its archive. */
record XmpSidecars(URI image) {
    private static final Logger LOG = Logger.getLogger(XmpSidecars.class.getName());

    boolean areInArchive() {
        return image.getRawFragment() != null;
    }

    /** The name that is the image's alone: photo.jpg.xmp. */
    URI own() {
        return beside(SidecarKind.XMP.ownName(name()));
    }

    /** Whether a sidecar is photo.xmp, which a RAW and its JPEG may share. */
    boolean isShareable(URI sidecar) {
        return !sidecar.toString().equalsIgnoreCase(own().toString());
    }

    /** Those that exist, the one that wins last. */
    List<URI> find() {
        List<URI> found = new ArrayList<>();
        SidecarKind.XMP.probe(name(), sidecar -> exists(beside(sidecar))).forEach(name -> found.add(0, beside(name)));
        return found;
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

    /** As the location spells it. */
    private String name() {
        return image.toString().substring(image.toString().lastIndexOf('/') + 1);
    }

    private URI beside(String name) {
        return URI.create(image.toString().substring(0, image.toString().lastIndexOf('/') + 1) + name);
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
