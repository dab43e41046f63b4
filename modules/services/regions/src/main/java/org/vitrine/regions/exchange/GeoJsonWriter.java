package org.vitrine.regions.exchange;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.shape.RegionGeometry;
import org.vitrine.regions.shape.ShapeNames;

/** Writes regions as QuPath annotations. */
public final class GeoJsonWriter {
    /** Where QuPath keeps an annotation's description in its metadata. */
    static final String NOTE = "ANNOTATION_DESCRIPTION";

    /** Tells an arrow from a line, and words from a rectangle, when the file comes back. */
    static final String SHAPE = "vitrineShape";

    /** Divisible by four, so that the polygon has the ellipse's bounds. */
    private static final int ELLIPSE_VERTICES = 100;

    private static final double ELLIPSE_PRECISION = 1e6;

    private GeoJsonWriter() {}

    public static void write(List<Annotation> regions, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            for (Annotation region : regions) {
                json.writeStartObject();
                json.writeStringField("type", "Feature");
                writeGeometry(json, region);
                writeProperties(json, region);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void writeGeometry(JsonGenerator json, Annotation region) throws IOException {
        json.writeObjectFieldStart("geometry");
        List<Point> points = region.points();
        if (RegionGeometry.isClosed(region.shape())) {
            json.writeStringField("type", "Polygon");
            json.writeArrayFieldStart("coordinates");
            List<Point> ring = new ArrayList<>(ringOf(region));
            ring.add(ring.get(0));
            writePositions(json, ring);
            json.writeEndArray();
        } else if (region.shape() == Shape.POINT && points.size() == 1) {
            json.writeStringField("type", "Point");
            json.writeFieldName("coordinates");
            writePosition(json, points.get(0));
        } else {
            json.writeStringField("type", region.shape() == Shape.POINT ? "MultiPoint" : "LineString");
            json.writeFieldName("coordinates");
            writePositions(json, points);
        }
        if (region.shape() == Shape.ELLIPSE) {
            json.writeBooleanField("isEllipse", true);
        }
        if (region.page() > 0) {
            json.writeObjectFieldStart("plane");
            json.writeNumberField("c", -1);
            json.writeNumberField("z", region.page());
            json.writeNumberField("t", 0);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeProperties(JsonGenerator json, Annotation region) throws IOException {
        json.writeObjectFieldStart("properties");
        json.writeStringField("objectType", "annotation");
        if (!region.name().isEmpty()) {
            json.writeStringField("name", region.name());
        }
        Color colour = new Color(region.colour());
        json.writeFieldName("color");
        json.writeArray(new int[] {colour.getRed(), colour.getGreen(), colour.getBlue()}, 0, 3);
        json.writeObjectFieldStart("metadata");
        json.writeStringField(SHAPE, ShapeNames.keyOf(region.shape()));
        if (!region.note().isEmpty()) {
            json.writeStringField(NOTE, region.note());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static List<Point> ringOf(Annotation region) {
        Rectangle2D box = region.bounds();
        if (region.shape() == Shape.ELLIPSE) {
            return IntStream.range(0, ELLIPSE_VERTICES)
                    .mapToDouble(vertex -> 2 * Math.PI * vertex / ELLIPSE_VERTICES)
                    .mapToObj(angle -> new Point(
                            rounded(box.getCenterX() + Math.cos(angle) * box.getWidth() / 2),
                            rounded(box.getCenterY() + Math.sin(angle) * box.getHeight() / 2)))
                    .toList();
        }
        return RegionGeometry.isBox(region.shape())
                ? List.of(
                        new Point(box.getMinX(), box.getMinY()),
                        new Point(box.getMaxX(), box.getMinY()),
                        new Point(box.getMaxX(), box.getMaxY()),
                        new Point(box.getMinX(), box.getMaxY()))
                : region.points();
    }

    private static double rounded(double coordinate) {
        return Math.round(coordinate * ELLIPSE_PRECISION) / ELLIPSE_PRECISION;
    }

    private static void writePositions(JsonGenerator json, List<Point> points) throws IOException {
        json.writeStartArray();
        for (Point point : points) {
            writePosition(json, point);
        }
        json.writeEndArray();
    }

    private static void writePosition(JsonGenerator json, Point point) throws IOException {
        json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
    }
}
