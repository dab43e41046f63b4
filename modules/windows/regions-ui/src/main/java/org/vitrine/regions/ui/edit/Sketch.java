package org.vitrine.regions.ui.edit;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.image.api.Size;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.shape.RegionEdits;
import org.vitrine.regions.shape.RegionGeometry;

/** A new region that is drawn in one stroke. */
final class Sketch implements Gesture {
    /** On the screen. A smaller stroke is a click. */
    private static final double SMALLEST = 4;

    private static final double FREEHAND_SPACING = 2;
    private static final double TEXT_WIDTH = 140;
    private static final double TEXT_HEIGHT = 28;

    private final RegionEditor editor;
    private final Shape shape;
    private final Size image;
    private final Annotation seed;
    private final List<Point> points = new ArrayList<>();

    Sketch(RegionEditor editor, Shape shape, Point start, Size image) {
        this.editor = editor;
        this.shape = shape;
        this.image = image;
        points.add(RegionGeometry.snapped(start, shape, image));
        seed = editor.templateFor(shape).make(shape, points);
    }

    @Override
    public Annotation preview() {
        return RegionEdits.withPoints(seed, points);
    }

    @Override
    public void moveTo(Point2D pointer, CanvasGeometry view) {
        Point to = RegionGeometry.snapped(view.toImage(pointer), shape, image);
        Point last = points.get(points.size() - 1);
        if (shape != Shape.FREEHAND) {
            points.subList(shape == Shape.POINT ? 0 : 1, points.size()).clear();
            points.add(to);
        } else if (!to.equals(last) && view.distance(last, pointer) >= FREEHAND_SPACING) {
            points.add(to);
        }
    }

    @Override
    public boolean release(Point2D pointer, CanvasGeometry view) {
        moveTo(pointer, view);
        if (shape == Shape.TEXT && isClick(view)) {
            moveTo(new Point2D.Double(pointer.getX() + TEXT_WIDTH, pointer.getY() + TEXT_HEIGHT), view);
        }
        if (shape == Shape.POINT || !isClick(view)) {
            editor.add(preview());
        } else {
            editor.select(view.regionAt(editor.inSight(), pointer, true).orElse(null));
        }
        return true;
    }

    private boolean isClick(CanvasGeometry view) {
        Rectangle2D box = view.boundsOf(preview());
        return !RegionGeometry.hasExtent(preview())
                || Math.max(box.getWidth(), box.getHeight()) < SMALLEST
                || (shape == Shape.FREEHAND && points.size() < 3);
    }
}
