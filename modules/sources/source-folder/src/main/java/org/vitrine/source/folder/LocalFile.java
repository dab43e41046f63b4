package org.vitrine.source.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.TreeMap;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.spi.Content;

record LocalFile(Path path) implements Content {
    /** The time of the last status change gives away an edit that restored the time of modification. */
    private static final String VERSION_ATTRIBUTES =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix")
                    ? "unix:size,lastModifiedTime,fileKey,ctime"
                    : "basic:size,lastModifiedTime,fileKey,creationTime";

    @Override
    public InputStream openStream() throws IOException {
        return Files.newInputStream(regularFile());
    }

    @Override
    public Optional<Bytes> openBytes() throws IOException {
        return Optional.of(Bytes.of(regularFile()));
    }

    @Override
    public Optional<String> version() throws IOException {
        return Optional.of(new TreeMap<>(Files.readAttributes(path, VERSION_ATTRIBUTES))
                .values()
                .toString());
    }

    /** Opening a pipe or a device can block for ever, and no interrupt ends that. */
    @Messages({
        "LocalFile.special=not a regular file",
        "# {0} - a path",
        "LocalFile.brokenLink=it is a link to {0}, which is missing"
    })
    private Path regularFile() throws IOException {
        try {
            if (!Files.readAttributes(path, BasicFileAttributes.class).isRegularFile()) {
                throw new IOException(Bundle.LocalFile_special());
            }
            return path;
        } catch (NoSuchFileException e) {
            if (Files.isSymbolicLink(path)) {
                throw new IOException(Bundle.LocalFile_brokenLink(Files.readSymbolicLink(path)), e);
            }
            throw e;
        }
    }
}
