package org.vitrine.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.UUID;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.AtomicFile;

/** Adds each image to a folder as soon as it is whole. */
final class FolderOutput implements ExportOutput {
    private final Path folder;
    private final StagingFolder staging;
    private final FileNames names = new FileNames();

    FolderOutput(Path folder) throws IOException {
        this.folder = folder;
        staging = StagingFolder.inside(folder);
    }

    @Override
    public void add(Entry image, Rendition rendition) throws IOException {
        Path staged = staging.folder().resolve(UUID.randomUUID().toString());
        rendition.save(staged);
        Path target;
        do {
            target = folder.resolve(names.next(rendition.name()));
        } while (isTaken(target) || (rendition.sidecar().isPresent() && isTaken(sidecarOf(target))));
        if (rendition.sidecar().isPresent()) {
            Path stagedSidecar =
                    Files.write(sidecarOf(staged), rendition.sidecar().get());
            new AtomicFile(stagedSidecar).publishAsNew(sidecarOf(target));
        }
        new AtomicFile(staged).publishAsNew(target);
    }

    private static Path sidecarOf(Path image) {
        return image.resolveSibling(image.getFileName() + Rendition.SIDECAR_SUFFIX);
    }

    private static boolean isTaken(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public void publish() {}

    @Override
    public void close() throws IOException {
        staging.close();
    }
}
