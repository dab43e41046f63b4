package org.vitrine.regions.ui.edit;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.regions.shape.RegionGeometry;

/** How the image lies on the canvas now, and so what the pointer is on. Distances are the screen's, at any zoom. */
record CanvasGeometry(AffineTransform toCanvas) {
    /** How near the pointer must come. */
    static final double REACH = 6;

    private static final double FLATNESS = 1;

    Point toImage(Point2D onCanvas) {
        Point2D point = toImage().transform(onCanvas, new Point2D.Double());
        return new Point(point.getX(), point.getY());
    }

    Point toImageStep(double right, double down) {
        Point2D step = toImage().deltaTransform(new Point2D.Double(right, down), null);
        return new Point(step.getX(), step.getY());
    }

    double distance(Point inImage, Point2D onCanvas) {
        return toCanvas.transform(new Point2D.Double(inImage.x(), inImage.y()), null)
                .distance(onCanvas);
    }

    Rectangle2D boundsOf(Annotation region) {
        return toCanvas.createTransformedShape(region.bounds()).getBounds2D();
    }

    Optional<ReshapeHandle> handleAt(Annotation region, Point2D pointer) {
        return ReshapeHandle.of(region).stream()
                .filter(handle -> distance(handle.at(), pointer) <= REACH)
                .min(Comparator.comparingDouble(handle -> distance(handle.at(), pointer)));
    }

    /** An outline before an inside, and a small region before a large one, so that each can be picked. */
    Optional<Annotation> regionAt(List<Annotation> regions, Point2D pointer, boolean insideCounts) {
        Comparator<Annotation> bySize = Comparator.comparingDouble(
                region -> region.bounds().getWidth() * region.bounds().getHeight());
        return regions.stream()
                .filter(region -> isOnOutline(region, pointer))
                .min(bySize)
                .or(() -> regions.stream()
                        .filter(region -> insideCounts && isInside(region, pointer))
                        .min(bySize));
    }

    boolean isInside(Annotation region, Point2D pointer) {
        return RegionGeometry.contains(region, toImage(pointer));
    }

    boolean isOnOutline(Annotation region, Point2D pointer) {
        Rectangle2D near = boundsOf(region);
        near.setFrameFromDiagonal(
                near.getMinX() - REACH, near.getMinY() - REACH, near.getMaxX() + REACH, near.getMaxY() + REACH);
        if (!near.contains(pointer)) {
            return false;
        }
        double[] to = new double[6];
        Point2D start = pointer;
        Point2D from = pointer;
        for (PathIterator path = RegionGeometry.outline(region).getPathIterator(toCanvas, FLATNESS);
                !path.isDone();
                path.next()) {
            int segment = path.currentSegment(to);
            Point2D next = segment == PathIterator.SEG_CLOSE ? start : new Point2D.Double(to[0], to[1]);
            if (segment == PathIterator.SEG_MOVETO) {
                start = next;
            } else if (next.distance(pointer) <= REACH || new Line2D.Double(from, next).ptSegDist(pointer) <= REACH) {
                return true;
            }
            from = next;
        }
        return false;
    }

    private AffineTransform toImage() {
        try {
            return toCanvas.createInverse();
        } catch (NoninvertibleTransformException e) {
            throw new IllegalStateException("The viewer's scale is zero", e);
        }
    }
}
