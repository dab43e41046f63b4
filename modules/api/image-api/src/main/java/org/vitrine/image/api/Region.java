package org.vitrine.image.api;

/** A rectangle of pixels, counted from the top left. */
public record Region(int x, int y, int width, int height) {

    public static Region of(Size size) {
        return new Region(0, 0, size.width(), size.height());
    }

    public Size size() {
        return new Size(width, height);
    }
}
