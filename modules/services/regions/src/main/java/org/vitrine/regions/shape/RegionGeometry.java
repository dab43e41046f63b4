package org.vitrine.regions.shape;

import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.vitrine.image.api.Size;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.marks.api.Annotation.Shape;

/** Outlines and movement, in the image's pixels. */
public final class RegionGeometry {
    /** A power of two, so that ImageJ's floats hold such coordinates exactly. */
    private static final double FINE_STEP = 1.0 / 16;

    private RegionGeometry() {}

    /** Whether two corners give the shape. */
    public static boolean isBox(Shape shape) {
        return shape == Shape.RECTANGLE || shape == Shape.ELLIPSE || shape == Shape.TEXT;
    }

    public static boolean isClosed(Shape shape) {
        return isBox(shape) || shape == Shape.POLYGON || shape == Shape.FREEHAND;
    }

    public static List<Point> corners(Rectangle2D box) {
        return List.of(new Point(box.getMinX(), box.getMinY()), new Point(box.getMaxX(), box.getMaxY()));
    }

    /** Each of a {@link Shape#POINT}'s points is a stroke of no length. */
    public static Path2D outline(Annotation region) {
        if (isBox(region.shape())) {
            Rectangle2D box = region.bounds();
            return new Path2D.Double(
                    region.shape() == Shape.ELLIPSE
                            ? new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight())
                            : box);
        }
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Point point : region.points()) {
            if (region.shape() == Shape.POINT || path.getCurrentPoint() == null) {
                path.moveTo(point.x(), point.y());
            }
            path.lineTo(point.x(), point.y());
        }
        if (isClosed(region.shape())) {
            path.closePath();
        }
        return path;
    }

    /** Whether ImageJ counts the pixel at a point as part of a closed region. */
    public static boolean contains(Annotation region, Point point) {
        if (!isClosed(region.shape()) || !region.bounds().contains(point.x(), point.y())) {
            return false;
        }
        // Roi.containsPoint is always false for a Roi with sub-pixel bounds.
        return region.shape() == Shape.TEXT
                || RoiConversion.of(region).contains((int) Math.floor(point.x()), (int) Math.floor(point.y()));
    }

    /** Whether one outline lies within another that it does not cross. */
    static boolean encloses(Annotation outer, Annotation inner) {
        if (outer.id().equals(inner.id()) || !outer.bounds().contains(inner.bounds())) {
            return false;
        }
        Area outside = new Area(outline(inner));
        outside.subtract(new Area(outline(outer)));
        return outside.isEmpty() && !outer.bounds().equals(inner.bounds());
    }

    /** The nearest place on the image for a shape's point. Boxes take whole pixels, as in ImageJ. */
    public static Point snapped(Point point, Shape shape, Size image) {
        double step = stepOf(shape);
        // The far edges belong to no pixel, and a point or a line's end needs one.
        double margin = isClosed(shape) ? 0 : step;
        return new Point(
                stepped(point.x(), step, 0, image.width() - margin),
                stepped(point.y(), step, 0, image.height() - margin));
    }

    /** Moves a region, but no further than the image's edge. */
    public static Annotation moved(Annotation region, double right, double down, Size image) {
        Rectangle2D box = region.bounds();
        double step = stepOf(region.shape());
        Point last = snapped(new Point(image.width(), image.height()), region.shape(), image);
        double x = stepped(right, step, Math.min(0, -box.getMinX()), Math.max(0, last.x() - box.getMaxX()));
        double y = stepped(down, step, Math.min(0, -box.getMinY()), Math.max(0, last.y() - box.getMaxY()));
        return RegionEdits.withPoints(
                region,
                region.points().stream()
                        .map(point -> new Point(point.x() + x, point.y() + y))
                        .toList());
    }

    /** Whether there is anything to see and to take hold of. */
    public static boolean hasExtent(Annotation region) {
        Rectangle2D box = region.bounds();
        return isClosed(region.shape())
                ? !box.isEmpty()
                : region.shape() == Shape.POINT || box.getWidth() + box.getHeight() > 0;
    }

    private static double stepOf(Shape shape) {
        return isBox(shape) ? 1 : FINE_STEP;
    }

    private static double stepped(double value, double step, double least, double most) {
        return Math.max(least, Math.min(most, Math.round(value / step) * step));
    }
}
