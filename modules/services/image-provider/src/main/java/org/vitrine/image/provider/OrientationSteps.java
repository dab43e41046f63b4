package org.vitrine.image.provider;

import ij.process.ImageProcessor;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;

/** An orientation as steps: the stored image is mirrored along its own axes, and then its sides may swap. */
record OrientationSteps(boolean mirrorsX, boolean mirrorsY, boolean swaps) {
    // Turning a strip at a time keeps both the rows read and the rows written in the processor's cache.
    private static final int STRIP = 64;

    static OrientationSteps of(Orientation orientation) {
        boolean swaps = orientation.swapsSides();
        return switch (orientation) {
            case UPRIGHT, TRANSPOSE -> new OrientationSteps(false, false, swaps);
            case MIRROR_HORIZONTALLY, ROTATE_270 -> new OrientationSteps(true, false, swaps);
            case MIRROR_VERTICALLY, ROTATE_90 -> new OrientationSteps(false, true, swaps);
            case ROTATE_180, TRANSVERSE -> new OrientationSteps(true, true, swaps);
        };
    }

    FractionalRectangle toStored(FractionalRectangle upright, Size stored) {
        double x = swaps ? upright.y() : upright.x();
        double y = swaps ? upright.x() : upright.y();
        double width = swaps ? upright.height() : upright.width();
        double height = swaps ? upright.width() : upright.height();
        return new FractionalRectangle(
                mirrorsX ? stored.width() - x - width : x, mirrorsY ? stored.height() - y - height : y, width, height);
    }

    Pixels toUpright(Pixels stored) {
        if (!mirrorsX && !mirrorsY && !swaps) {
            return stored;
        }
        int across = stored.width();
        int down = stored.height();
        Pixels upright = SampleLayout.of(stored).allocate(swaps ? down : across, swaps ? across : down);
        int corner = (mirrorsX ? across - 1 : 0) + (mirrorsY ? (down - 1) * across : 0);
        int stepX = mirrorsX ? -1 : 1;
        int stepY = mirrorsY ? -across : across;
        for (int plane = 0; plane < stored.channels().size(); plane++) {
            copy(
                    stored.channels().get(plane),
                    corner,
                    swaps ? stepY : stepX,
                    swaps ? stepX : stepY,
                    upright.channels().get(plane));
        }
        return upright;
    }

    private static void copy(ImageProcessor from, int corner, int columnStep, int rowStep, ImageProcessor to) {
        int width = to.getWidth();
        for (int left = 0; left < width; left += STRIP) {
            int right = Math.min(width, left + STRIP);
            for (int y = 0; y < to.getHeight(); y++) {
                for (int x = left; x < right; x++) {
                    to.set(y * width + x, from.get(corner + y * rowStep + x * columnStep));
                }
            }
        }
    }
}
