package org.vitrine.containers;

import org.vitrine.image.api.ImageFormat;
import org.vitrine.source.api.Entry;

/** The files that only say where an image's tiles are. A copy of one is no image, and equal ones can show different pictures. */
public final class TileDescriptors {
    public static final ImageFormat IIIF = ImageFormat.of("IIIF", "image/x-iiif");
    public static final ImageFormat DEEP_ZOOM = ImageFormat.of("Deep Zoom", "image/x-deep-zoom", "dzi");

    private TileDescriptors() {}

    public static boolean includes(Entry image) {
        String type = image.contentType().orElse("");
        return type.equals(IIIF.contentType()) || type.equals(DEEP_ZOOM.contentType());
    }
}
