package org.vitrine.containers;

import org.vitrine.image.api.Size;

/** A thumbnail may be made by shortcuts whose flaws would show in a larger picture. */
public final class ThumbnailSize {
    private static final int MAX_SIDE = 512;

    private ThumbnailSize() {}

    public static boolean includes(Size size) {
        return Math.max(size.width(), size.height()) <= MAX_SIDE;
    }
}
