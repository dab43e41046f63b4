package org.vitrine.catalog.xmp;

import java.awt.geom.Rectangle2D;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Size;

/** Maps between MWG's fractions of the stored image and the pixels of the upright one. */
record MwgCoordinates(Size upright, Orientation orientation) {

    Size stored() {
        return orientation.apply(upright);
    }

    Rectangle2D toPixels(Rectangle2D fractions) {
        Rectangle2D turned = turn(fractions, orientation);
        return new Rectangle2D.Double(
                turned.getX() * upright.width(),
                turned.getY() * upright.height(),
                turned.getWidth() * upright.width(),
                turned.getHeight() * upright.height());
    }

    Rectangle2D toFractions(Rectangle2D pixels) {
        Orientation back = switch (orientation) {
            case ROTATE_90 -> Orientation.ROTATE_270;
            case ROTATE_270 -> Orientation.ROTATE_90;
            default -> orientation;
        };
        return turn(
                new Rectangle2D.Double(
                        pixels.getX() / upright.width(),
                        pixels.getY() / upright.height(),
                        pixels.getWidth() / upright.width(),
                        pixels.getHeight() / upright.height()),
                back);
    }

    private static Rectangle2D turn(Rectangle2D box, Orientation turn) {
        double left = box.getX();
        double top = box.getY();
        double right = 1 - box.getMaxX();
        double bottom = 1 - box.getMaxY();
        double across = turn.swapsSides() ? box.getHeight() : box.getWidth();
        double down = turn.swapsSides() ? box.getWidth() : box.getHeight();
        return switch (turn) {
            case UPRIGHT -> box;
            case MIRROR_HORIZONTALLY -> new Rectangle2D.Double(right, top, across, down);
            case ROTATE_180 -> new Rectangle2D.Double(right, bottom, across, down);
            case MIRROR_VERTICALLY -> new Rectangle2D.Double(left, bottom, across, down);
            case TRANSPOSE -> new Rectangle2D.Double(top, left, across, down);
            case ROTATE_90 -> new Rectangle2D.Double(bottom, left, across, down);
            case TRANSVERSE -> new Rectangle2D.Double(bottom, right, across, down);
            case ROTATE_270 -> new Rectangle2D.Double(top, right, across, down);
        };
    }
}
