package org.vitrine.source.gallery;

import java.io.IOException;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.http.OfflineParts;
import org.vitrine.http.WebFile;
import org.vitrine.source.api.Entry;
import org.vitrine.source.gallery.document.LeadingText;
import org.vitrine.source.gallery.document.LinkResolver;
import org.vitrine.source.gallery.tiles.DeepZoomDecoder;
import org.vitrine.source.gallery.tiles.IiifDecoder;
import org.vitrine.source.gallery.tiles.TileSetDecoder;

/** Keeps the further pages of a gallery, and the tiles of a IIIF or Deep Zoom image. */
@ServiceProvider(service = OfflineParts.class)
public final class GalleryParts implements OfflineParts {

    @Override
    public void keepPartsOf(WebFile web) throws IOException {
        Entry file = LinkResolver.file(web.address(), web.name(), -1).build();
        byte[] header = file.readHeader();
        for (TileSetDecoder decoder : List.of(new IiifDecoder(), new DeepZoomDecoder())) {
            if (decoder.identify(header, file.extension()).isPresent()) {
                decoder.keepTiles(file);
                return;
            }
        }
        if (LeadingText.of(header).isJson()) {
            Gallery.keepPagesOf(file);
        }
    }
}
