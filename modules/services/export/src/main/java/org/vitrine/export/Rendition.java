package org.vitrine.export;

import java.awt.geom.AffineTransform;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/**
 * An image as it is exported.
 *
 * @param name a safe file name, which another image may have too
 * @param modified empty if it is unknown, or stripped
 * @param sidecar XMP with the marks that an exact copy does not hold itself
 * @param fromOriginal takes a point of the image to this copy, if its pixels are new ones
 */
record Rendition(
        String name,
        Optional<Instant> modified,
        Content content,
        Optional<byte[]> sidecar,
        Optional<AffineTransform> fromOriginal) {

    static final String SIDECAR_SUFFIX = ".xmp";

    /** Fills an empty file. */
    @FunctionalInterface
    interface Content {
        void writeTo(Path file) throws IOException;
    }

    @FunctionalInterface
    interface StreamContent {
        void writeTo(OutputStream out) throws IOException;
    }

    static Rendition streamed(String name, Optional<Instant> modified, StreamContent content) {
        Content toFile = file -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                content.writeTo(out);
            }
        };
        return new Rendition(name, modified, toFile, Optional.empty(), Optional.empty());
    }

    Rendition withSidecar(Optional<byte[]> xmp) {
        return new Rendition(name, modified, content, xmp, fromOriginal);
    }

    Rendition withNewPixels(AffineTransform transform) {
        return new Rendition(name, modified, content, sidecar, Optional.of(transform));
    }

    /** Writes a new file, and leaves none if that fails. */
    void save(Path file) throws IOException {
        Files.createFile(file);
        boolean whole = false;
        try {
            content.writeTo(file);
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
