package org.vitrine.annotations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vitrine.marks.api.Annotation;

/** Where an annotation lies. */
record Outline(Annotation.Shape shape, List<Annotation.Point> points) {
    /** No image is so large, and walking such an outline would take for ever. */
    private static final double FARTHEST = 1e8;

    /** Empty unless the coordinates, x and y in turn, are enough for the shape. */
    static Optional<Outline> of(Annotation.Shape shape, double... coordinates) {
        List<Annotation.Point> points = IntStream.range(0, coordinates.length / 2)
                .mapToObj(index -> new Annotation.Point(coordinates[2 * index], coordinates[2 * index + 1]))
                .toList();
        boolean enough = switch (shape) {
            case POINT -> !points.isEmpty();
            case LINE -> points.size() >= 2;
            case POLYGON, FREEHAND -> points.size() >= 3;
            case RECTANGLE, ELLIPSE, ARROW, TEXT -> points.size() == 2;
        };
        return enough && Arrays.stream(coordinates).allMatch(value -> Math.abs(value) <= FARTHEST)
                ? Optional.of(new Outline(shape, points))
                : Optional.empty();
    }

    /** @param box its left, top, width and height */
    static Optional<Outline> box(Annotation.Shape shape, double... box) {
        return box.length == 4 ? of(shape, box[0], box[1], box[0] + box[2], box[1] + box[3]) : Optional.empty();
    }
}
