package org.vitrine.source.spi;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.time.Instant;
import java.util.Optional;
import org.vitrine.source.api.Entry;

/**
 * Changes the files of a source. Vitrine builds copying, moving, renaming and exporting on it, with the guards, the
 * conflicts, the marks and the journal. Several threads call it, never the event thread, and an interrupt asks it to stop.
 *
 * <p>Nothing here ever replaces anything. A method throws a {@link java.nio.file.FileSystemException} only if it has surely
 * changed nothing; after any other failure Vitrine looks at what happened.
 */
public interface SourceWriter {
    /**
     * A file to write. More may be added, so only Vitrine and tests implement it.
     */
    interface Upload {
        URI target();

        /** Letters, digits and dashes that no other upload has, for naming what is unfinished. */
        String id();

        /** Exactly what the stream holds. */
        long size();

        Optional<Instant> modified();

        Optional<String> contentType();

        /** A new stream from the first byte. */
        InputStream openStream() throws IOException;
    }

    /** The location that a listing of the folder would give this child. Does no I/O. */
    URI childOf(URI folder, String name, boolean isFolder);

    /** The file or folder that has this location's name now, by the server itself and never by a cache. */
    Optional<Entry> find(URI location) throws IOException;

    /** @throws java.nio.file.FileAlreadyExistsException if the name is taken */
    void createFolder(URI location) throws IOException;

    /**
     * Makes a file appear whole, or not at all.
     *
     * @throws java.nio.file.FileAlreadyExistsException if the name is taken, also at the last moment
     */
    void upload(Upload upload) throws IOException;

    /** Removes what an upload has left that failed, or whose process died. Doing it twice is harmless. */
    void discardUnfinished(URI target, String id) throws IOException;

    /** Whether {@link #rename} can take an item there. If not, it is copied, compared and removed. Does no I/O. */
    default boolean canRename(URI from, URI to) {
        return false;
    }

    /**
     * Moves a file, or a folder with all that is in it, in one step.
     *
     * @throws java.nio.file.FileAlreadyExistsException if the name is taken
     */
    default void rename(Entry item, URI to) throws IOException {
        throw new FileSystemException(item.name());
    }

    /**
     * Removes an empty folder, or a file that is still as {@link #find} gave it, for good.
     *
     * @throws java.nio.file.FileSystemException if the file has changed, or the folder is not empty
     */
    void remove(Entry item) throws IOException;
}
