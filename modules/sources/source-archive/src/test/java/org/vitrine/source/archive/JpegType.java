package org.vitrine.source.archive;

import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.spi.ContentTypeResolver;

/** Stands in for the decoders, which say what is an image. */
@ServiceProvider(service = ContentTypeResolver.class)
public final class JpegType implements ContentTypeResolver {
    @Override
    public Optional<String> forExtension(String extension) {
        return Optional.of("image/jpeg").filter(type -> extension.equals("jpg"));
    }

    @Override
    public Optional<String> forHeader(byte[] header) {
        return Optional.of("image/jpeg").filter(type -> header.length > 0 && header[0] == (byte) 0xFF);
    }
}
