package org.vitrine.image.provider;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Identifies the files of a {@link Studio}. */
record SceneDecoder(Opener opener) implements Decoder {
    static final String MAGIC = "SCENE";

    @FunctionalInterface
    interface Opener {
        TiledImage open(Entry entry) throws IOException;
    }

    static SceneDecoder failing(IOException failure) {
        return new SceneDecoder(entry -> {
            throw failure;
        });
    }

    @Override
    public String displayName() {
        return "Scenes";
    }

    @Override
    public List<ImageFormat> formats() {
        return List.of(Scene.FORMAT);
    }

    @Override
    public Optional<ImageFormat> identify(byte[] header, String extension) {
        return Optional.of(Scene.FORMAT)
                .filter(format -> new String(header, StandardCharsets.ISO_8859_1).startsWith(MAGIC));
    }

    @Override
    public TiledImage open(Entry entry, Bytes bytes, ImageFormat format) throws IOException {
        return opener.open(entry);
    }
}
