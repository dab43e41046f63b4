package org.vitrine.regions.shape;

import java.util.List;
import java.util.UUID;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.marks.api.Annotation.Shape;

/** All of a new region but its geometry. */
public record RegionTemplate(int page, String name, String note, int colour) {

    /** Each region gets an id of its own. */
    public Annotation make(Shape shape, List<Point> points) {
        return new Annotation(UUID.randomUUID().toString(), page, shape, points, name, note, colour);
    }
}
