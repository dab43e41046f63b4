package org.vitrine.library.ui.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/**
 * The part of {@link Mercator}'s square that a component shows.
 *
 * @param x of the middle, as is y
 * @param zoom as in web maps: the world is 2^zoom tiles wide
 */
record MapView(double x, double y, int zoom, int width, int height) {
    static final int TILE = 256;
    static final int CLOSEST_ZOOM = 18;

    MapView {
        zoom = Math.max(1, Math.min(CLOSEST_ZOOM, zoom));
        x = keptInside(x, width / 2.0 / (TILE << zoom));
        y = keptInside(y, height / 2.0 / (TILE << zoom));
    }

    /** As close as shows all of an area with a margin, and no closer than a limit. */
    static MapView around(Rectangle2D area, int closest, int width, int height) {
        double pixels = Math.min(0.8 * width / area.getWidth(), 0.8 * height / area.getHeight());
        int zoom = (int) Math.min(closest, Math.floor(Math.log(pixels / TILE) / Math.log(2)));
        return new MapView(area.getCenterX(), area.getCenterY(), zoom, width, height);
    }

    private static double keptInside(double middle, double half) {
        return half >= 0.5 ? 0.5 : Math.max(half, Math.min(1 - half, middle));
    }

    /** The world's width in pixels. */
    double scale() {
        return TILE << zoom;
    }

    Rectangle2D area() {
        return new Rectangle2D.Double(
                x - width / 2.0 / scale(), y - height / 2.0 / scale(), width / scale(), height / scale());
    }

    Point2D toScreen(double worldX, double worldY) {
        return new Point2D.Double((worldX - x) * scale() + width / 2.0, (worldY - y) * scale() + height / 2.0);
    }

    MapView resized(int newWidth, int newHeight) {
        return new MapView(x, y, zoom, newWidth, newHeight);
    }

    MapView panned(double right, double down) {
        return new MapView(x + right / scale(), y + down / scale(), zoom, width, height);
    }

    /** What lies under a point of the screen stays there. */
    MapView zoomed(int steps, Point2D about) {
        int newZoom = Math.max(1, Math.min(CLOSEST_ZOOM, zoom + steps));
        double shift = 1 / scale() - 1.0 / (TILE << newZoom);
        return new MapView(
                x + (about.getX() - width / 2.0) * shift,
                y + (about.getY() - height / 2.0) * shift,
                newZoom,
                width,
                height);
    }
}
