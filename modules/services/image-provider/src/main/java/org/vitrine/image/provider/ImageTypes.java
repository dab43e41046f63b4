package org.vitrine.image.provider;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.Decoder;
import org.vitrine.source.spi.ContentTypeResolver;

/** Tells listings which files are images: those that an installed decoder knows. */
@ServiceProvider(service = ContentTypeResolver.class, position = 100)
public final class ImageTypes implements ContentTypeResolver {
    private static final Logger LOG = Logger.getLogger(ImageTypes.class.getName());

    private final Lookup.Result<Decoder> decoders;

    public ImageTypes() {
        this(Lookup.getDefault());
    }

    ImageTypes(Lookup lookup) {
        decoders = lookup.lookupResult(Decoder.class);
    }

    @Override
    public Optional<String> forExtension(String extension) {
        return firstType(decoder -> guarded(() -> decoder.formats().stream()
                .filter(format -> format.extensions().contains(extension))
                .findFirst()));
    }

    @Override
    public Optional<String> forHeader(byte[] header) {
        return firstType(decoder -> identify(decoder, header, ""));
    }

    static Optional<ImageFormat> identify(Decoder decoder, byte[] header, String extension) {
        return guarded(() -> decoder.identify(header, extension));
    }

    private Optional<String> firstType(Function<Decoder, Optional<ImageFormat>> question) {
        return decoders.allInstances().stream()
                .flatMap(decoder -> question.apply(decoder).stream())
                .findFirst()
                .map(ImageFormat::contentType);
    }

    private static Optional<ImageFormat> guarded(Supplier<Optional<ImageFormat>> question) {
        try {
            return question.get();
        } catch (RuntimeException | LinkageError e) {
            LOG.log(Level.FINE, "A failing decoder leaves the file to the others", e);
            return Optional.empty();
        }
    }
}
