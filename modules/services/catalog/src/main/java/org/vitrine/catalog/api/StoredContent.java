package org.vitrine.catalog.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.UUID;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Content;

/**
 * The bytes of a search result, and among its abilities the sign that it is one. Its source is not asked until they are
 * wanted.
 *
 * @param lastVersion stands in while the file cannot be reached, so that its cached thumbnail is found; may be empty
 */
public record StoredContent(URI location, boolean remote, String lastVersion) implements Content {
    /** The image as its source has it now. */
    public Entry resolve() throws IOException {
        Entry image = Sources.resolve(location);
        return remote ? image.toBuilder().remote(true).build() : image;
    }

    @Override
    public InputStream openStream() throws IOException {
        return resolve().openStream();
    }

    /** Always present, since a copy made by the caller would be held to a size that may be stale. */
    @Override
    public Optional<Bytes> openBytes() throws IOException {
        return Optional.of(resolve().openBytes());
    }

    @Override
    public Optional<String> version() throws IOException {
        try {
            // The stored size and time must not stand in for a version that the source cannot tell.
            return resolve().version().or(() -> Optional.of(UUID.randomUUID().toString()));
        } catch (NoSuchFileException absent) {
            if (lastVersion.isEmpty()) {
                throw absent;
            }
            return Optional.of(lastVersion);
        }
    }
}
