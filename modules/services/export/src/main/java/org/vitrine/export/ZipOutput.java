package org.vitrine.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.AtomicFile;

/** A zip with names in UTF-8. */
final class ZipOutput implements ExportOutput {
    private final Path file;
    private final StagingFolder staging;
    private final Path staged;
    private final ZipOutputStream zip;
    private final FileNames names = new FileNames();

    @Messages("ZipOutput.taken=it already exists")
    ZipOutput(Path file) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileAlreadyExistsException(file.toString(), null, Bundle.ZipOutput_taken());
        }
        this.file = file;
        staging = StagingFolder.inside(Objects.requireNonNull(file.getParent()));
        staged = staging.folder().resolve("zip");
        zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(staged)));
        // Most images are compressed already.
        zip.setLevel(Deflater.BEST_SPEED);
    }

    /** The image goes to a file first, because half an entry cannot be taken out of a zip. */
    @Override
    public void add(Entry image, Rendition rendition) throws IOException {
        Path whole = staging.folder().resolve("image");
        rendition.save(whole);
        try {
            ZipEntry entry = new ZipEntry(names.next(rendition.name()));
            rendition.modified().map(FileTime::from).ifPresent(entry::setLastModifiedTime);
            zip.putNextEntry(entry);
            Files.copy(whole, zip);
            Files.delete(whole);
            if (rendition.sidecar().isPresent()) {
                zip.putNextEntry(new ZipEntry(entry.getName() + Rendition.SIDECAR_SUFFIX));
                zip.write(rendition.sidecar().get());
            }
        } catch (IOException e) {
            throw new Broken(e);
        }
    }

    @Override
    public void publish() throws IOException {
        zip.close();
        new AtomicFile(staged).publishAsNew(file);
    }

    @Override
    public void close() throws IOException {
        try (staging) {
            zip.close();
        }
    }
}
