package org.vitrine.image.provider;

import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

/** A rectangle that may cut through pixels, and may reach past its image's edges. */
record Window(double x, double y, double width, double height) {

    static Window of(Size size) {
        return of(Region.of(size), 0);
    }

    /** A region of a level of tiles, in full-resolution pixels. */
    static Window of(Region region, int level) {
        double scale = Math.scalb(1.0, level);
        return new Window(region.x() * scale, region.y() * scale, region.width() * scale, region.height() * scale);
    }

    Axis columns(Size source, Size result) {
        return new Axis(source.width(), x, width / result.width(), result.width());
    }

    Axis rows(Size source, Size result) {
        return new Axis(source.height(), y, height / result.height(), result.height());
    }
}
