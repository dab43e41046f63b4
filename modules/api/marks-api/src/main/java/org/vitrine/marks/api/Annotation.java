package org.vitrine.marks.api;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A region of an image, in upright full-resolution pixels from the top left.
 *
 * @param id unique within its image, and kept through edits
 * @param page counts from 0
 * @param points as the shape says
 * @param name also the words of a {@link Shape#TEXT}
 * @param colour 0xRRGGBB
 */
public record Annotation(String id, int page, Shape shape, List<Point> points, String name, String note, int colour) {
    public static final int DEFAULT_COLOUR = 0xFFC800;

    /** The names are stored. */
    public enum Shape {
        /** Two opposite corners. */
        RECTANGLE,
        /** Two opposite corners of its bounds. */
        ELLIPSE,
        /** Its vertices, the first not repeated. */
        POLYGON,
        /** A closed outline, the first point not repeated. */
        FREEHAND,
        /** Two or more points, open. */
        LINE,
        /** The tail, then the head. */
        ARROW,
        /** One or more points. */
        POINT,
        /** Two opposite corners of the box that the words fill. */
        TEXT
    }

    public record Point(double x, double y) {}

    public Annotation {
        points = List.copyOf(points);
        if (points.isEmpty()
                || !points.stream().allMatch(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))) {
            throw new IllegalArgumentException("A region needs finite points");
        }
    }

    public Rectangle2D bounds() {
        Rectangle2D bounds =
                new Rectangle2D.Double(points.get(0).x(), points.get(0).y(), 0, 0);
        points.forEach(point -> bounds.add(point.x(), point.y()));
        return bounds;
    }

    /** With each of its points moved. */
    public Annotation transformedBy(AffineTransform transform) {
        List<Point> moved = points.stream()
                .map(point -> transform.transform(new Point2D.Double(point.x(), point.y()), null))
                .map(point -> new Point(point.getX(), point.getY()))
                .toList();
        return new Annotation(id, page, shape, moved, name, note, colour);
    }
}
