package org.vitrine.annotations;

import com.fasterxml.jackson.core.JsonGenerator;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.vitrine.marks.api.Annotation;

/** Writes regions as an annotation page. Other viewers read the selectors; Vitrine's own property keeps the rest. */
public final class WebAnnotationWriter {
    static final String OWN = "vitrine";

    private WebAnnotationWriter() {}

    /** @param image the address of the image that they are on */
    public static void write(List<Annotation> regions, String image, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("@context", "http://www.w3.org/ns/anno.jsonld");
        json.writeStringField("id", "urn:uuid:" + UUID.randomUUID());
        json.writeStringField("type", "AnnotationPage");
        json.writeArrayFieldStart("items");
        for (Annotation region : regions) {
            json.writeStartObject();
            json.writeStringField(
                    "id", "urn:uuid:" + UUID.nameUUIDFromBytes((image + region.id()).getBytes(StandardCharsets.UTF_8)));
            json.writeStringField("type", "Annotation");
            json.writeStringField(
                    "motivation", region.name().isEmpty() && region.note().isEmpty() ? "highlighting" : "commenting");
            json.writeArrayFieldStart("body");
            writeText(json, "tagging", region.name());
            writeText(json, "commenting", region.note());
            json.writeEndArray();
            json.writeObjectFieldStart("target");
            json.writeStringField("type", "SpecificResource");
            json.writeStringField("source", image);
            writeSelector(json, region);
            json.writeEndObject();
            writeOwn(json, region);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeText(JsonGenerator json, String purpose, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStartObject();
            json.writeStringField("type", "TextualBody");
            json.writeStringField("purpose", purpose);
            json.writeStringField("format", "text/plain");
            json.writeStringField("value", text);
            json.writeEndObject();
        }
    }

    private static void writeSelector(JsonGenerator json, Annotation region) throws IOException {
        Rectangle2D box = region.bounds();
        String points = region.points().stream()
                .map(point -> point.x() + "," + point.y())
                .collect(Collectors.joining(" "));
        String svg = switch (region.shape()) {
            case RECTANGLE, TEXT -> "";
            case ELLIPSE ->
                "<ellipse cx=\"%s\" cy=\"%s\" rx=\"%s\" ry=\"%s\"/>"
                        .formatted(box.getCenterX(), box.getCenterY(), box.getWidth() / 2, box.getHeight() / 2);
            case POLYGON, FREEHAND -> "<polygon points=\"" + points + "\"/>";
            case LINE, ARROW -> "<polyline fill=\"none\" points=\"" + points + "\"/>";
            case POINT ->
                region.points().stream()
                        .map(point -> "<circle cx=\"%s\" cy=\"%s\" r=\"1\"/>".formatted(point.x(), point.y()))
                        .collect(Collectors.joining());
        };
        json.writeObjectFieldStart("selector");
        if (svg.isEmpty()) {
            Rectangle whole = box.getBounds();
            json.writeStringField("type", "FragmentSelector");
            json.writeStringField("conformsTo", "http://www.w3.org/TR/media-frags/");
            json.writeStringField(
                    "value",
                    "xywh=" + Math.max(0, whole.x) + "," + Math.max(0, whole.y) + "," + whole.width + ","
                            + whole.height);
        } else {
            json.writeStringField("type", "SvgSelector");
            json.writeStringField("value", "<svg xmlns=\"http://www.w3.org/2000/svg\">" + svg + "</svg>");
        }
        json.writeEndObject();
    }

    private static void writeOwn(JsonGenerator json, Annotation region) throws IOException {
        json.writeObjectFieldStart(OWN);
        json.writeStringField("shape", region.shape().name());
        json.writeNumberField("page", region.page());
        json.writeNumberField("colour", region.colour());
        double[] coordinates = region.points().stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
        json.writeFieldName("points");
        json.writeArray(coordinates, 0, coordinates.length);
        json.writeEndObject();
    }
}
