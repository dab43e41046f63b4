package org.vitrine.viewer.canvas;

import java.awt.geom.AffineTransform;
import org.vitrine.image.api.Size;

/**
 * How the user has turned the view: mirrored left to right first, if at all, and then rotated.
 *
 * @param quarters clockwise, 0 to 3
 */
public record ViewOrientation(int quarters, boolean mirrored) {
    public static final ViewOrientation NONE = new ViewOrientation(0, false);

    public ViewOrientation rotated(int byQuarters) {
        return new ViewOrientation(Math.floorMod(quarters + byQuarters, 4), mirrored);
    }

    /** Mirrored left to right as it now shows. */
    public ViewOrientation flippedHorizontally() {
        return new ViewOrientation(Math.floorMod(-quarters, 4), !mirrored);
    }

    public ViewOrientation flippedVertically() {
        return flippedHorizontally().rotated(2);
    }

    Size apply(Size size) {
        return quarters % 2 == 0 ? size : new Size(/* width= */ size.height(), /* height= */ size.width());
    }

    /** Takes the points of an image to those of the turned image, whose corner is also at the origin. */
    AffineTransform transform(Size image) {
        Size turned = apply(image);
        AffineTransform transform = AffineTransform.getTranslateInstance(turned.width() / 2.0, turned.height() / 2.0);
        transform.quadrantRotate(quarters);
        transform.scale(mirrored ? -1 : 1, 1);
        transform.translate(-image.width() / 2.0, -image.height() / 2.0);
        return transform;
    }
}
