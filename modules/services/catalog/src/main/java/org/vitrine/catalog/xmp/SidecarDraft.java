package org.vitrine.catalog.xmp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.vitrine.sidecars.SidecarFiles;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.AtomicFile;

/** The new content of a sidecar, not yet written. */
public final class SidecarDraft {
    private final Entry image;
    private final String basis;
    private final Path file;
    private final byte[] content;
    private final Map<MarkLayer, StatedMarks> layers;

    /** @param basis the stamp of the reading that it was made from */
    SidecarDraft(Entry image, String basis, Path file, byte[] content, Map<MarkLayer, StatedMarks> layers) {
        this.image = image;
        this.basis = basis;
        this.file = file;
        this.content = content;
        this.layers = layers;
    }

    /** What the sidecar will say. */
    public Map<MarkLayer, StatedMarks> layers() {
        return layers;
    }

    /** Writes it whole or not at all. Returns false, and writes nothing, if another program has been quicker. */
    public boolean publish() throws IOException {
        if (!XmpReader.stampOf(image, new SidecarFiles(image.location())).equals(basis)) {
            return false;
        }
        AtomicFile.write(file, out -> out.write(content));
        return true;
    }
}
