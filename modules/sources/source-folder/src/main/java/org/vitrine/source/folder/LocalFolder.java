package org.vitrine.source.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.Folder;
import org.vitrine.source.spi.Watchable;

record LocalFolder(Path path) implements Folder, Watchable {
    private static final Logger LOG = Logger.getLogger(LocalFolder.class.getName());

    @Override
    public void list(EntrySink sink) throws IOException {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
            for (Path child : children) {
                Optional<Entry> entry = read(child, sink);
                if (entry.isPresent()) {
                    sink.accept(entry.get());
                }
            }
        } catch (DirectoryIteratorException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    @Override
    public Closeable watch(Runnable listener) throws IOException {
        return FolderWatcher.shared().watch(path, listener);
    }

    private static Optional<Entry> read(Path child, EntrySink sink) {
        try {
            return Optional.of(LocalEntries.read(child));
        } catch (NoSuchFileException e) {
            LOG.log(Level.FINE, "Removed during the listing", e);
        } catch (IOException e) {
            sink.problem(Problem.of(child.toString(), e));
        }
        return Optional.empty();
    }
}
