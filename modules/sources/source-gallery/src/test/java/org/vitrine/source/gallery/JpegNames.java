package org.vitrine.source.gallery;

import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.spi.ContentTypeResolver;

/** Stands in for the decoders, which tell the app what is an image. */
@ServiceProvider(service = ContentTypeResolver.class)
public final class JpegNames implements ContentTypeResolver {

    @Override
    public Optional<String> forExtension(String extension) {
        return extension.equals("jpg") ? Optional.of("image/jpeg") : Optional.empty();
    }

    @Override
    public Optional<String> forHeader(byte[] header) {
        return Optional.empty();
    }
}
