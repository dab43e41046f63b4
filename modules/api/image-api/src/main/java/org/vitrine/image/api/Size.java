package org.vitrine.image.api;

/** A width and a height in pixels. */
public record Size(int width, int height) {

    public long area() {
        return (long) width * height;
    }

    /** The largest size of this shape within the bounds. It never grows, and no side falls below 1. */
    public Size fitInto(Size bounds) {
        double scale = Math.min(1, Math.min((double) bounds.width / width, (double) bounds.height / height));
        return new Size((int) Math.max(1, Math.round(width * scale)), (int) Math.max(1, Math.round(height * scale)));
    }
}
