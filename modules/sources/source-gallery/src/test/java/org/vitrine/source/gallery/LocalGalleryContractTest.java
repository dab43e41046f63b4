package org.vitrine.source.gallery;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;

class LocalGalleryContractTest extends GalleryContract {

    @Override
    protected URI store(Map<String, byte[]> files, Path scratch) throws IOException {
        return writeGallery(files, scratch).toUri();
    }
}
