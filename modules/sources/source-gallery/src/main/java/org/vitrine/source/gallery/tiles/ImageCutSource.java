package org.vitrine.source.gallery.tiles;

import java.io.IOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.SourceProvider;

/** Reopens an {@link ImageCut} by its location, as from the favourites. */
@ServiceProvider(service = SourceProvider.class)
public final class ImageCutSource implements SourceProvider {
    static final Set<String> SCHEMES = Set.of("iiif+http", "iiif+https", "iiif+file");

    @Override
    @Messages("ImageCutSource.name=Parts of IIIF images")
    public String displayName() {
        return Bundle.ImageCutSource_name();
    }

    @Override
    public Set<String> schemes() {
        return SCHEMES;
    }

    @Override
    public Entry resolve(URI location) throws IOException {
        Entry descriptor = ImageCut.descriptorAt(location);
        descriptor.readHeader();
        return ImageCut.at(location)
                .orElseThrow(() -> new NoSuchFileException(location.toString()))
                .of(descriptor)
                .build();
    }
}
