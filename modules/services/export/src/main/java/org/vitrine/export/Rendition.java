package org.vitrine.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;

/**
 * An image as it is exported.
 *
 * @param name a safe file name, which another image may have too
 * @param modified empty if it is unknown, or stripped
 */
record Rendition(String name, Optional<Instant> modified, Content content) {
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a new file, and leaves none if that fails. */
    void save(Path file) throws IOException {
        OutputStream created = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        boolean whole = false;
        try {
            try (OutputStream out = new BufferedOutputStream(created)) {
                content.writeTo(out);
            }
            whole = true;
        } finally {
            if (!whole) {
                Files.deleteIfExists(file);
            }
        }
        // Some file systems keep no times, which is no reason to fail.
        modified.ifPresent(time -> file.toFile().setLastModified(Math.max(0, time.toEpochMilli())));
    }
}
