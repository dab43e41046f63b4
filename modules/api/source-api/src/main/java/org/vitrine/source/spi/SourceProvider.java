package org.vitrine.source.spi;

import java.io.IOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vitrine.source.api.Entry;

/**
 * A kind of place that holds images. Register one with {@code @ServiceProvider(service = SourceProvider.class)}.
 *
 * <p>A provider owns URI schemes, as for local folders, or opens files of other sources as folders, as for archives.
 *
 * <p>One instance serves all threads. {@link #accepts}, {@link #acceptsHeader}, {@link #mount} and {@link #places} have
 * 5 s to answer; after that the provider is passed over until the call returns.
 */
public interface SourceProvider {

    /** The name that messages use for this source. Does no I/O and never throws. */
    String displayName();

    /** The URI schemes, in lower case, that {@link #resolve} answers. Does no I/O. */
    default Set<String> schemes() {
        return Set.of();
    }

    /**
     * The entry at a location of one of this provider's schemes. The location has no fragment.
     *
     * @throws NoSuchFileException if nothing is there
     */
    default Entry resolve(URI location) throws IOException {
        throw new NoSuchFileException(location.toString());
    }

    /**
     * Whether a file shows as a folder of this source. Asked for every listed file, so it goes by the name, and reads a
     * few bytes only where the name is not enough and the file is not {@linkplain Entry#isRemote remote}.
     */
    default boolean accepts(Entry file) {
        return false;
    }

    /** Whether a file that the user opened, whatever its name, is one of this source's by its first bytes. */
    default boolean acceptsHeader(byte[] header) {
        return false;
    }

    /**
     * The accepted file as a folder, typically {@code file.toBuilder().folder(...).build()}. Nothing is read until the
     * folder is listed. Entries inside take their locations from {@link Entry#childLocation}. Returning the file
     * unchanged leaves it to the other providers.
     */
    default Entry mount(Entry file) {
        return file;
    }

    /**
     * The folder around a location of one of this provider's schemes, which gives an image its siblings and a folder its
     * Up. The location has no fragment. Does no I/O.
     */
    default Optional<URI> parentOf(URI location) {
        return Optional.empty();
    }

    /** What changes files at a location of one of this provider's schemes. Empty if it is read-only. Does no I/O. */
    default Optional<SourceWriter> writerFor(URI location) {
        return Optional.empty();
    }

    /** Folders worth offering before the user has opened any. */
    default List<Entry> places() {
        return List.of();
    }
}
