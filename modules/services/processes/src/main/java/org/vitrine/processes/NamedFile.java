package org.vitrine.processes;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.vitrine.source.api.Bytes;

/** Bytes as a file, for a program that wants a name: their own file, or else a private copy that closing removes. */
public record NamedFile(Path path, boolean isCopy) implements Closeable {

    public static NamedFile of(Bytes bytes) throws IOException {
        Optional<Path> own = bytes.file();
        if (own.isPresent()) {
            return new NamedFile(own.get().toAbsolutePath(), false);
        }
        NamedFile copy = new NamedFile(Files.createTempFile("vitrine", null), true);
        copy.path.toFile().deleteOnExit();
        try (InputStream in = bytes.newStream();
                OutputStream out = Files.newOutputStream(copy.path)) {
            in.transferTo(out);
            return copy;
        } catch (IOException e) {
            copy.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        if (isCopy) {
            Files.deleteIfExists(path);
        }
    }
}
