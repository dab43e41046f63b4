package org.vitrine.source.json;

import java.io.IOException;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.source.http.api.OfflineParts;
import org.vitrine.source.http.api.WebFile;
import org.vitrine.source.json.document.Header;
import org.vitrine.source.json.document.Links;
import org.vitrine.source.json.tiles.DeepZoomDecoder;
import org.vitrine.source.json.tiles.IiifDecoder;
import org.vitrine.source.json.tiles.TileSetDecoder;

/** Keeps the further pages of a gallery, and the tiles of a IIIF or Deep Zoom image. */
@ServiceProvider(service = OfflineParts.class)
public final class GalleryParts implements OfflineParts {

    @Override
    public void keepPartsOf(WebFile web) throws IOException {
        Entry file = Links.file(web.address(), web.name(), -1).build();
        byte[] header = file.readHeader();
        for (TileSetDecoder decoder : List.of(new IiifDecoder(), new DeepZoomDecoder())) {
            if (decoder.identify(header, file.extension()).isPresent()) {
                decoder.keepTiles(file);
                return;
            }
        }
        if (Header.of(header).isJson()) {
            Gallery.keepPagesOf(file);
        }
    }
}
