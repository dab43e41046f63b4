package org.vitrine.regions.shape;

import java.util.List;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;

/** Copies of a region that differ in one thing. */
public final class RegionEdits {
    private RegionEdits() {}

    public static Annotation withId(Annotation old, String id) {
        return new Annotation(id, old.page(), old.shape(), old.points(), old.name(), old.note(), old.colour());
    }

    public static Annotation onPage(Annotation old, int page) {
        return new Annotation(old.id(), page, old.shape(), old.points(), old.name(), old.note(), old.colour());
    }

    public static Annotation withPoints(Annotation old, List<Point> points) {
        return new Annotation(old.id(), old.page(), old.shape(), points, old.name(), old.note(), old.colour());
    }

    public static Annotation withName(Annotation old, String name) {
        return new Annotation(old.id(), old.page(), old.shape(), old.points(), name, old.note(), old.colour());
    }

    public static Annotation withNote(Annotation old, String note) {
        return new Annotation(old.id(), old.page(), old.shape(), old.points(), old.name(), note, old.colour());
    }

    public static Annotation withColour(Annotation old, int colour) {
        return new Annotation(old.id(), old.page(), old.shape(), old.points(), old.name(), old.note(), colour);
    }
}
