package org.vitrine.image.provider;

import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

/** A rectangle that may cut through pixels, and may reach past its image's edges. */
record FractionalRectangle(double x, double y, double width, double height) {

    static FractionalRectangle of(Size size) {
        return of(Region.of(size), 0);
    }

    /** A region of a level of tiles, in full-resolution pixels. */
    static FractionalRectangle of(Region region, int level) {
        double scale = Math.scalb(1.0, level);
        return new FractionalRectangle(
                region.x() * scale, region.y() * scale, region.width() * scale, region.height() * scale);
    }

    AxisWeights columns(Size source, Size result) {
        return new AxisWeights(source.width(), x, width / result.width(), result.width());
    }

    AxisWeights rows(Size source, Size result) {
        return new AxisWeights(source.height(), y, height / result.height(), result.height());
    }
}
