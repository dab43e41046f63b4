package org.vitrine.regions.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.Annotation;
import org.vitrine.catalog.api.Annotation.Point;
import org.vitrine.catalog.api.Annotation.Shape;
import org.vitrine.regions.shape.ConversionLosses;
import org.vitrine.regions.shape.RegionGeometry;
import org.vitrine.regions.shape.RegionTemplate;
import org.vitrine.regions.shape.ShapeNames;

/** Reads what QuPath exports: a FeatureCollection, a list of features, one feature or a bare geometry. */
@Messages({
    "GeoJsonReader.notGeoJson=it is JSON, but not GeoJSON",
    "# {0} - number",
    "GeoJsonReader.feature=Feature {0}",
    "GeoJsonReader.noGeometry=it has no geometry and was left out",
    "# {0} - type",
    "GeoJsonReader.unknownType=its geometry is of the unknown type \"{0}\" and was left out",
    "GeoJsonReader.badCoordinates=it has too few coordinates, or some that are not numbers, and was left out",
    "GeoJsonReader.nucleus=the outline of its nucleus was left out",
    "GeoJsonReader.plane=it is placed by slice and time point; check its page"
})
final class GeoJsonReader {
    private final ImportFindings findings;
    private int features;

    /** One outline of a feature. */
    private record Part(Shape shape, List<Point> points, int holes) {}

    GeoJsonReader(ImportFindings findings) {
        this.findings = findings;
    }

    void read(InputStream in) throws IOException {
        for (Json document : Json.readAll(in)) {
            List<Json> items = document.isArray() ? document.items() : List.of(document);
            if (!items.isEmpty() && items.stream().allMatch(item -> typeOf(item).isEmpty())) {
                throw new IOException(Bundle.GeoJsonReader_notGeoJson());
            }
            for (Json item : items) {
                for (Json feature :
                        item.get("features").isArray() ? item.get("features").items() : List.of(item)) {
                    readFeature(feature);
                }
            }
        }
    }

    private void readFeature(Json feature) throws IOException {
        features++;
        boolean bare = feature.get("coordinates").isPresent()
                || feature.get("geometries").isPresent();
        Json geometry = bare ? feature : feature.get("geometry");
        Json properties = feature.get("properties");
        String ownName = properties.get("name").text();
        String name =
                ownName.isEmpty() ? properties.get("classification").get("name").text() : ownName;
        String title = name.isBlank() ? Bundle.GeoJsonReader_feature(features) : name;
        Consumer<String> losses = loss -> findings.lose(title, loss);
        Json metadata = properties.get("metadata");
        RegionTemplate template = new RegionTemplate(
                pageOf(geometry.get("plane"), losses),
                name,
                metadata.get(GeoJsonWriter.NOTE).text(),
                colourOf(properties));
        List<Part> parts = new ArrayList<>();
        for (Part part : partsOf(geometry, losses)) {
            if (isSound(part)) {
                parts.add(part);
            } else {
                losses.accept(Bundle.GeoJsonReader_badCoordinates());
            }
        }
        for (Part part : parts) {
            findings.add(refined(
                    template.make(part.shape(), part.points()),
                    geometry.get("isEllipse").isTrue(),
                    metadata.get(GeoJsonWriter.SHAPE).text()));
        }
        ConversionLosses.ofParts(
                        parts.size(), parts.stream().mapToInt(Part::holes).sum())
                .forEach(losses);
        if (feature.get("nucleusGeometry").isPresent()) {
            losses.accept(Bundle.GeoJsonReader_nucleus());
        }
    }

    private static List<Part> partsOf(Json geometry, Consumer<String> losses) {
        Json coordinates = geometry.get("coordinates");
        String type = typeOf(geometry);
        List<Json> several = coordinates.items().isEmpty() ? List.of(coordinates) : coordinates.items();
        return switch (type) {
            case "point" -> List.of(new Part(Shape.POINT, List.of(pointOf(coordinates)), 0));
            case "multipoint" -> List.of(new Part(Shape.POINT, pointsOf(coordinates), 0));
            case "linestring" -> List.of(lineOf(coordinates));
            case "multilinestring" ->
                several.stream().map(GeoJsonReader::lineOf).toList();
            case "polygon" -> List.of(polygonOf(coordinates));
            case "multipolygon" ->
                several.stream().map(GeoJsonReader::polygonOf).toList();
            case "geometrycollection" ->
                geometry.get("geometries").items().stream()
                        .flatMap(member -> partsOf(member, losses).stream())
                        .toList();
            default -> {
                losses.accept(
                        type.isEmpty()
                                ? Bundle.GeoJsonReader_noGeometry()
                                : Bundle.GeoJsonReader_unknownType(
                                        geometry.get("type").text()));
                yield List.of();
            }
        };
    }

    /** GeoJSON has only polygons and lines for what are rectangles, ellipses, arrows and words here. */
    private static Annotation refined(Annotation plain, boolean ellipse, String ownShape) {
        RegionTemplate template = new RegionTemplate(plain.page(), plain.name(), plain.note(), plain.colour());
        Predicate<Shape> was = shape -> ShapeNames.keyOf(shape).equals(ownShape);
        List<Point> corners = RegionGeometry.corners(plain.bounds());
        if (plain.shape() == Shape.LINE && plain.points().size() == 2 && was.test(Shape.ARROW)) {
            return template.make(Shape.ARROW, plain.points());
        } else if (plain.shape() != Shape.POLYGON || was.test(Shape.POLYGON)) {
            return plain;
        } else if (ellipse) {
            return template.make(Shape.ELLIPSE, corners);
        } else if (was.test(Shape.FREEHAND)) {
            return template.make(Shape.FREEHAND, plain.points());
        } else if (isUprightRectangle(plain.points())) {
            return template.make(was.test(Shape.TEXT) ? Shape.TEXT : Shape.RECTANGLE, corners);
        }
        return plain;
    }

    private static boolean isUprightRectangle(List<Point> ring) {
        return ring.size() == 4
                && Set.copyOf(ring).size() == 4
                && IntStream.range(0, 4).allMatch(index -> {
                    Point from = ring.get(index);
                    Point to = ring.get((index + 1) % 4);
                    return from.x() == to.x() || from.y() == to.y();
                });
    }

    private static boolean isSound(Part part) {
        int least = part.shape() == Shape.POLYGON ? 3 : part.shape() == Shape.LINE ? 2 : 1;
        return part.points().size() >= least
                && part.points().stream().allMatch(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()));
    }

    private static Part lineOf(Json positions) {
        return new Part(Shape.LINE, pointsOf(positions), 0);
    }

    private static Part polygonOf(Json polygon) {
        List<Json> rings = polygon.items();
        List<Point> ring = rings.isEmpty() ? List.of() : pointsOf(rings.get(0));
        boolean closed = ring.size() > 1 && ring.get(0).equals(ring.get(ring.size() - 1));
        return new Part(Shape.POLYGON, closed ? ring.subList(0, ring.size() - 1) : ring, rings.size() - 1);
    }

    private static List<Point> pointsOf(Json positions) {
        return positions.items().stream().map(GeoJsonReader::pointOf).toList();
    }

    private static Point pointOf(Json position) {
        List<Json> axes = position.items();
        return axes.size() < 2
                ? new Point(Double.NaN, Double.NaN)
                : new Point(axes.get(0).number(), axes.get(1).number());
    }

    private static int pageOf(Json plane, Consumer<String> losses) {
        int slice = Math.max(0, (int) plane.get("z").number());
        int time = Math.max(0, (int) plane.get("t").number());
        if (slice > 0 && time > 0) {
            losses.accept(Bundle.GeoJsonReader_plane());
        }
        return slice > 0 ? slice : time;
    }

    /** The feature's own colour, or else its class's. Older versions of QuPath pack it into one number. */
    private static int colourOf(Json properties) {
        for (Json owner : List.of(properties, properties.get("classification"))) {
            List<Json> rgb = owner.get("color").items();
            if (rgb.size() >= 3) {
                return rgb.stream()
                        .limit(3)
                        .mapToInt(channel -> Math.max(0, Math.min(255, (int) channel.number())))
                        .reduce(0, (packed, channel) -> packed << 8 | channel);
            } else if (!Double.isNaN(owner.get("colorRGB").number())) {
                return (int) owner.get("colorRGB").number() & 0xFFFFFF;
            }
        }
        return Annotation.DEFAULT_COLOUR;
    }

    private static String typeOf(Json object) {
        return object.get("type").text().strip().toLowerCase(Locale.ROOT);
    }
}
