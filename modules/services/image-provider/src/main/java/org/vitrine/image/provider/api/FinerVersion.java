package org.vitrine.image.provider.api;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.Content;

/**
 * Names a RAW file's developed sensor data, or a drawing at a large size, as an image of its own. The image itself keeps
 * its size, to which regions refer.
 */
public record FinerVersion(Entry original) implements Content {

    /** Does no I/O. The provider fails on it unless the image {@linkplain Description.Basis#isRefinable can have one}. */
    public static Entry of(Entry image) {
        FinerVersion finer = new FinerVersion(image);
        return Entry.builder(image.childLocation("finer"), image.name())
                .contentType(image.contentType().orElse(null))
                .size(image.size().orElse(-1))
                .modified(image.modified().orElse(null))
                .remote(image.isRemote())
                .content(finer)
                .ability(finer)
                .build();
    }

    @Override
    public InputStream openStream() throws IOException {
        return original.openStream();
    }

    @Override
    public Optional<Bytes> openBytes() throws IOException {
        return Optional.of(original.openBytes());
    }

    @Override
    public Optional<String> version() throws IOException {
        return original.version();
    }
}
