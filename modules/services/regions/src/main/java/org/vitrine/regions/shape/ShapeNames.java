package org.vitrine.regions.shape;

import java.util.Locale;
import org.openide.util.NbBundle.Messages;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Shape;

/** What shapes and regions are called. */
@Messages({
    "ShapeNames.rectangle=Rectangle",
    "ShapeNames.ellipse=Ellipse",
    "ShapeNames.polygon=Polygon",
    "ShapeNames.freehand=Freehand",
    "ShapeNames.line=Line",
    "ShapeNames.arrow=Arrow",
    "ShapeNames.point=Point",
    "ShapeNames.text=Text"
})
public final class ShapeNames {
    private ShapeNames() {}

    public static String of(Shape shape) {
        return switch (shape) {
            case RECTANGLE -> Bundle.ShapeNames_rectangle();
            case ELLIPSE -> Bundle.ShapeNames_ellipse();
            case POLYGON -> Bundle.ShapeNames_polygon();
            case FREEHAND -> Bundle.ShapeNames_freehand();
            case LINE -> Bundle.ShapeNames_line();
            case ARROW -> Bundle.ShapeNames_arrow();
            case POINT -> Bundle.ShapeNames_point();
            case TEXT -> Bundle.ShapeNames_text();
        };
    }

    /** The same in every language, for files and ids. */
    public static String keyOf(Shape shape) {
        return shape.name().toLowerCase(Locale.ROOT);
    }

    public static String iconOf(Shape shape) {
        return "shape-" + keyOf(shape);
    }

    /** A region's name, or else its shape and its place in the list. */
    public static String titleOf(Annotation region, int index) {
        return region.name().isBlank() ? of(region.shape()) + " " + (index + 1) : region.name();
    }
}
