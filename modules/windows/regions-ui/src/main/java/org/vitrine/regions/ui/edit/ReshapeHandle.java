package org.vitrine.regions.ui.edit;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.shape.RegionEdits;
import org.vitrine.regions.shape.RegionGeometry;

/**
 * A place where a region can be reshaped.
 *
 * @param dragTo gives the region with this handle at another point
 */
record ReshapeHandle(Point at, Function<Point, Annotation> dragTo) {

    /** Boxes and freehand outlines stretch by their corners and sides. The rest move vertex by vertex. */
    static List<ReshapeHandle> of(Annotation region) {
        if (RegionGeometry.isBox(region.shape()) || region.shape() == Shape.FREEHAND) {
            Rectangle2D box = region.bounds();
            List<ReshapeHandle> handles = new ArrayList<>();
            for (Grip across : Grip.values()) {
                for (Grip down : Grip.values()) {
                    if (across != Grip.MIDDLE || down != Grip.MIDDLE) {
                        handles.add(stretching(region, box, across, down));
                    }
                }
            }
            return handles;
        }
        return IntStream.range(0, region.points().size())
                .mapToObj(index -> ofVertex(region, index))
                .toList();
    }

    private static ReshapeHandle ofVertex(Annotation region, int index) {
        return new ReshapeHandle(region.points().get(index), to -> {
            List<Point> points = new ArrayList<>(region.points());
            points.set(index, to);
            return RegionEdits.withPoints(region, points);
        });
    }

    private static ReshapeHandle stretching(Annotation region, Rectangle2D box, Grip across, Grip down) {
        Point at = new Point(across.on(box.getMinX(), box.getMaxX()), down.on(box.getMinY(), box.getMaxY()));
        return new ReshapeHandle(
                at,
                to -> RegionEdits.withPoints(
                        region,
                        region.points().stream()
                                .map(point -> new Point(
                                        across.stretch(point.x(), box.getMinX(), box.getMaxX(), to.x()),
                                        down.stretch(point.y(), box.getMinY(), box.getMaxY(), to.y())))
                                .toList()));
    }

    /** Where a handle holds one axis of a box. */
    private enum Grip {
        START,
        END,
        MIDDLE;

        double on(double min, double max) {
            return this == START ? min : this == END ? max : (min + max) / 2;
        }

        double stretch(double value, double min, double max, double to) {
            if (this == MIDDLE || min == max) {
                return value;
            }
            double fixed = this == START ? max : min;
            return fixed + (value - fixed) / (on(min, max) - fixed) * (to - fixed);
        }
    }
}
