package org.vitrine.source.gallery;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;

class WebGalleryContractTest extends GalleryContract {
    private Site site;

    @Override
    protected URI store(Map<String, byte[]> files, Path scratch) throws IOException {
        writeGallery(files, scratch);
        site = new Site(scratch);
        return site.at("gallery.json");
    }

    @AfterEach
    void stopServer() {
        site.close();
    }
}
