package org.vitrine.viewer.canvas;

import java.awt.geom.AffineTransform;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.PixelShape;
import org.vitrine.image.provider.api.Rotation;

/**
 * How the user has turned the view: mirrored left to right first, if at all, and then rotated. An image with unequal
 * pixel sides is stretched before both.
 *
 * @param quarters clockwise, 0 to 3
 */
public record ViewOrientation(int quarters, boolean mirrored, PixelShape shape) {
    public static final ViewOrientation NONE = new ViewOrientation(0, false);

    public ViewOrientation(int quarters, boolean mirrored) {
        this(quarters, mirrored, PixelShape.SQUARE);
    }

    ViewOrientation of(PixelShape newShape) {
        return new ViewOrientation(quarters, mirrored, newShape);
    }

    public ViewOrientation rotated(int byQuarters) {
        return new ViewOrientation(Math.floorMod(quarters + byQuarters, 4), mirrored, shape);
    }

    /** Mirrored left to right as it now shows. */
    public ViewOrientation flippedHorizontally() {
        return new ViewOrientation(Math.floorMod(-quarters, 4), !mirrored, shape);
    }

    public ViewOrientation flippedVertically() {
        return flippedHorizontally().rotated(2);
    }

    /** This turn of the view, made to an image that is already rotated. */
    ViewOrientation after(Rotation rotation) {
        return rotated(mirrored ? -rotation.quarters() : rotation.quarters());
    }

    Size apply(Size size) {
        return new Rotation(quarters).apply(shape.apply(size));
    }

    /** Takes the points of an image to those of the turned image, whose corner is also at the origin. */
    AffineTransform transform(Size image) {
        Size stretched = shape.apply(image);
        AffineTransform transform = new Rotation(quarters).transform(stretched);
        transform.scale((double) stretched.width() / image.width(), (double) stretched.height() / image.height());
        if (mirrored) {
            transform.translate(image.width(), 0);
            transform.scale(-1, 1);
        }
        return transform;
    }
}
