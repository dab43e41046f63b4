package org.vitrine.regions.exchange;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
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
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.shape.ConversionLosses;
import org.vitrine.regions.shape.RegionGeometry;
import org.vitrine.regions.shape.RegionTemplate;
import org.vitrine.regions.shape.ShapeNames;

/** Reads what QuPath exports: a FeatureCollection, a list of features, one feature or a bare geometry. */
@Messages({
    "# {0} - line",
    "# {1} - cause",
    "GeoJsonReader.invalid=it is neither an ImageJ ROI nor valid GeoJSON (line {0,number,#}: {1})",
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
    private static final int MAX_DEPTH = 64;
    private static final JsonMapper MAPPER = new JsonMapper(JsonFactory.builder()
            // QuPath writes a measurement that has no value as NaN.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build());

    private final ImportFindings findings;
    private int features;

    /** One outline of a feature. */
    private record Part(Shape shape, List<Point> points, int holes) {}

    GeoJsonReader(ImportFindings findings) {
        this.findings = findings;
    }

    void read(InputStream in) throws IOException {
        for (JsonNode document : readAll(in)) {
            List<JsonNode> items = document.isArray() ? itemsOf(document) : List.of(document);
            if (!items.isEmpty() && items.stream().allMatch(item -> typeOf(item).isEmpty())) {
                throw new IOException(Bundle.GeoJsonReader_notGeoJson());
            }
            for (JsonNode item : items) {
                for (JsonNode feature :
                        item.path("features").isArray() ? itemsOf(item.path("features")) : List.of(item)) {
                    readFeature(feature);
                }
            }
        }
    }

    /** The values in a stream of any Unicode encoding. Most files have one. */
    private static List<JsonNode> readAll(InputStream in) throws IOException {
        try (JsonParser parser = MAPPER.createParser(in)) {
            List<JsonNode> documents = new ArrayList<>();
            try {
                while (parser.nextToken() != null) {
                    documents.add(MAPPER.readTree(parser));
                }
            } catch (JsonProcessingException e) {
                String cause = e.getOriginalMessage().replaceFirst("(?s)(: | \\().*", "");
                throw new IOException(
                        Bundle.GeoJsonReader_invalid(parser.currentLocation().getLineNr(), cause), e);
            }
            return documents;
        }
    }

    private void readFeature(JsonNode feature) throws IOException {
        features++;
        boolean bare = feature.hasNonNull("coordinates") || feature.hasNonNull("geometries");
        JsonNode geometry = bare ? feature : feature.path("geometry");
        JsonNode properties = feature.path("properties");
        String ownName = textOf(properties.path("name"));
        String name =
                ownName.isEmpty() ? textOf(properties.path("classification").path("name")) : ownName;
        String title = name.isBlank() ? Bundle.GeoJsonReader_feature(features) : name;
        Consumer<String> losses = loss -> findings.lose(title, loss);
        JsonNode metadata = properties.path("metadata");
        RegionTemplate template = new RegionTemplate(
                pageOf(geometry.path("plane"), losses),
                name,
                textOf(metadata.path(GeoJsonWriter.NOTE)),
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
                    geometry.path("isEllipse").booleanValue(),
                    textOf(metadata.path(GeoJsonWriter.SHAPE))));
        }
        ConversionLosses.ofParts(
                        parts.size(), parts.stream().mapToInt(Part::holes).sum())
                .forEach(losses);
        if (feature.hasNonNull("nucleusGeometry")) {
            losses.accept(Bundle.GeoJsonReader_nucleus());
        }
    }

    private static List<Part> partsOf(JsonNode geometry, Consumer<String> losses) {
        JsonNode coordinates = geometry.path("coordinates");
        String type = typeOf(geometry);
        List<JsonNode> several = itemsOf(coordinates).isEmpty() ? List.of(coordinates) : itemsOf(coordinates);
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
                itemsOf(geometry.path("geometries")).stream()
                        .flatMap(member -> partsOf(member, losses).stream())
                        .toList();
            default -> {
                losses.accept(
                        type.isEmpty()
                                ? Bundle.GeoJsonReader_noGeometry()
                                : Bundle.GeoJsonReader_unknownType(textOf(geometry.path("type"))));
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

    private static Part lineOf(JsonNode positions) {
        return new Part(Shape.LINE, pointsOf(positions), 0);
    }

    private static Part polygonOf(JsonNode polygon) {
        List<JsonNode> rings = itemsOf(polygon);
        List<Point> ring = rings.isEmpty() ? List.of() : pointsOf(rings.get(0));
        boolean closed = ring.size() > 1 && ring.get(0).equals(ring.get(ring.size() - 1));
        return new Part(Shape.POLYGON, closed ? ring.subList(0, ring.size() - 1) : ring, rings.size() - 1);
    }

    private static List<Point> pointsOf(JsonNode positions) {
        return itemsOf(positions).stream().map(GeoJsonReader::pointOf).toList();
    }

    private static Point pointOf(JsonNode position) {
        List<JsonNode> axes = itemsOf(position);
        return axes.size() < 2
                ? new Point(Double.NaN, Double.NaN)
                : new Point(numberOf(axes.get(0)), numberOf(axes.get(1)));
    }

    private static int pageOf(JsonNode plane, Consumer<String> losses) {
        int slice = Math.max(0, (int) numberOf(plane.path("z")));
        int time = Math.max(0, (int) numberOf(plane.path("t")));
        if (slice > 0 && time > 0) {
            losses.accept(Bundle.GeoJsonReader_plane());
        }
        return slice > 0 ? slice : time;
    }

    /** The feature's own colour, or else its class's. Older versions of QuPath pack it into one number. */
    private static int colourOf(JsonNode properties) {
        for (JsonNode owner : List.of(properties, properties.path("classification"))) {
            List<JsonNode> rgb = itemsOf(owner.path("color"));
            if (rgb.size() >= 3) {
                return rgb.stream()
                        .limit(3)
                        .mapToInt(channel -> Math.max(0, Math.min(255, (int) numberOf(channel))))
                        .reduce(0, (packed, channel) -> packed << 8 | channel);
            } else if (!Double.isNaN(numberOf(owner.path("colorRGB")))) {
                return (int) numberOf(owner.path("colorRGB")) & 0xFFFFFF;
            }
        }
        return Annotation.DEFAULT_COLOUR;
    }

    private static String typeOf(JsonNode object) {
        return textOf(object.path("type")).strip().toLowerCase(Locale.ROOT);
    }

    private static List<JsonNode> itemsOf(JsonNode array) {
        return array.isArray() ? array.valueStream().toList() : List.of();
    }

    private static String textOf(JsonNode value) {
        return value.isTextual() ? value.textValue() : "";
    }

    private static double numberOf(JsonNode value) {
        return value.isNumber() ? value.doubleValue() : Double.NaN;
    }
}
