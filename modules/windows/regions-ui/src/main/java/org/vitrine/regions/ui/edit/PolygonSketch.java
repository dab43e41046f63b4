package org.vitrine.regions.ui.edit;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vitrine.image.api.Size;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.shape.RegionGeometry;
import org.vitrine.regions.shape.RegionTemplate;

/** A new polygon, which gets a vertex for each click. A click on its first or its last vertex closes it. */
final class PolygonSketch implements Gesture {
    private static final int FEWEST_VERTICES = 3;

    private final RegionEditor editor;
    private final Size image;
    private final RegionTemplate template;
    private final List<Point> vertices = new ArrayList<>();
    private Point loose;

    PolygonSketch(RegionEditor editor, Point start, Size image) {
        this.editor = editor;
        this.image = image;
        template = editor.templateFor(Shape.POLYGON);
        loose = RegionGeometry.snapped(start, Shape.POLYGON, image);
        vertices.add(loose);
    }

    @Override
    public Annotation preview() {
        return template.make(
                Shape.LINE, Stream.concat(vertices.stream(), Stream.of(loose)).toList());
    }

    @Override
    public void moveTo(Point2D pointer, CanvasGeometry view) {
        loose = RegionGeometry.snapped(view.toImage(pointer), Shape.POLYGON, image);
    }

    @Override
    public boolean release(Point2D pointer, CanvasGeometry view) {
        moveTo(pointer, view);
        if (Stream.of(vertices.get(0), vertices.get(vertices.size() - 1))
                .anyMatch(end -> end.equals(loose) || view.distance(end, pointer) <= CanvasGeometry.REACH)) {
            return close();
        }
        vertices.add(loose);
        return false;
    }

    /** @return whether there were enough vertices */
    boolean close() {
        Annotation polygon = template.make(Shape.POLYGON, vertices);
        if (vertices.size() < FEWEST_VERTICES || !RegionGeometry.hasExtent(polygon)) {
            return false;
        }
        editor.add(polygon);
        return true;
    }

    /** @return whether any vertex is left */
    boolean takeBackVertex() {
        vertices.remove(vertices.size() - 1);
        return !vertices.isEmpty();
    }
}
