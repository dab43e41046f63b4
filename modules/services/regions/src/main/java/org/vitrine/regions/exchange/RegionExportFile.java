package org.vitrine.regions.exchange;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.AtomicFile;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.FileLocations;

/** Where an export goes. It appears whole or not at all, and never in place of its image. */
@Messages({
    "RegionExportFile.original=it holds the image itself, which is never overwritten",
    "RegionExportFile.notFile=it is not an ordinary file",
    "RegionExportFile.appeared=another file took this name meanwhile, and was kept"
})
public final class RegionExportFile {
    private final Path file;
    private final boolean replaces;

    /** Writes the export. It may close the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** @throws IOException if the file must not be replaced */
    public RegionExportFile(Path chosen, Entry image) throws IOException {
        replaces = Files.exists(chosen);
        file = replaces ? chosen.toRealPath() : chosen.toAbsolutePath();
        Optional<Path> original = FileLocations.holding(image.location()).filter(Files::exists);
        if (replaces && original.isPresent() && Files.isSameFile(file, original.get())) {
            throw new IOException(Bundle.RegionExportFile_original());
        } else if (replaces && !Files.isRegularFile(file)) {
            throw new IOException(Bundle.RegionExportFile_notFile());
        }
    }

    /** Whether there is a file that the user must agree to lose. */
    public boolean replaces() {
        return replaces;
    }

    public void write(Content content) throws IOException {
        try (AtomicFile pending = AtomicFile.hiddenBeside(file)) {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(pending.partial()))) {
                content.writeTo(out);
            }
            pending.sync();
            Cancellation.check();
            if (!replaces && Files.exists(file)) {
                throw new IOException(Bundle.RegionExportFile_appeared());
            }
            pending.publishAs(file);
        }
    }
}
