package org.vitrine.source.spi;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.vitrine.source.api.Bytes;

/** The bytes of a file entry. */
@FunctionalInterface
public interface Content {

    /** A new stream from the first byte. */
    InputStream openStream() throws IOException;

    /** Random access, where the source has it. Otherwise the stream is copied for callers that need to seek. */
    default Optional<Bytes> openBytes() throws IOException {
        return Optional.empty();
    }

    /**
     * Random access for a caller that wants only headers, where {@link #openBytes} would fetch far more than is read.
     */
    default Optional<Bytes> openSparseBytes() throws IOException {
        return openBytes();
    }

    /**
     * A text that changes when the bytes do, read afresh. Empty means that the listed size and time of modification
     * say as much.
     */
    default Optional<String> version() throws IOException {
        return Optional.empty();
    }

    /** Whether reading would ask the user for a secret, so that it is not done just to tell a type. Does no I/O. */
    default boolean isLocked() {
        return false;
    }

    /** Whether the bytes are kept encrypted, so that nothing made from them may stay readable on disk. Does no I/O. */
    default boolean isConfidential() {
        return false;
    }
}
