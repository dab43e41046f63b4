package org.vitrine.catalog.store;

import java.util.Optional;
import org.vitrine.source.spi.ContentTypeResolver;

/** Stands in for the decoders, which say what an image is. */
public final class JpegType implements ContentTypeResolver {
    @Override
    public Optional<String> forExtension(String extension) {
        return extension.equals("jpg") ? Optional.of("image/jpeg") : Optional.empty();
    }

    @Override
    public Optional<String> forHeader(byte[] header) {
        return Optional.empty();
    }
}
