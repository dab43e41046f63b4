package org.vitrine.image.api;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Objects;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;

/**
 * Reads any image of any source through the app's one provider, with its decoders, orientation and colour. Every method
 * blocks, so none is for the event thread. An interrupt cancels. Pages count from 0.
 */
public interface SharedImages {
    static SharedImages getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(SharedImages.class));
    }

    int pageCount(Entry image) throws IOException;

    /** Upright, at full resolution. */
    Size sizeOf(Entry image, int page) throws IOException;

    /**
     * The file's own values, at their true depth. They may be shared, so copy them before changing them.
     *
     * @param region in upright full-resolution pixels, inside the page
     * @param size of the result, no larger than the region
     */
    Pixels pixels(Entry image, int page, Region region, Size size) throws IOException;

    /** The same part as the viewer shows it, in sRGB. It may be shared too. */
    BufferedImage appearance(Entry image, int page, Region region, Size size) throws IOException;
}
