package org.vitrine.catalog.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.openide.util.NbBundle.Messages;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;

/** Marks as JSON, the same in the catalog and in an export. What is not set is left out. */
final class MarksJson {
    /** Whatever could be written can be read. */
    static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNestingDepth(64)
                    .build())
            .build();

    private static final String EMPTY = "{}";

    private MarksJson() {}

    static String toText(Marks marks) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(json, marks);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static Marks fromText(String text) throws IOException {
        if (text.equals(EMPTY)) {
            return Marks.NONE;
        }
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            return read(new JsonInput(parser));
        }
    }

    static void write(JsonGenerator json, Marks marks) throws IOException {
        json.writeStartObject();
        if (marks.favourite()) {
            json.writeBooleanField("favourite", true);
        }
        if (marks.rating() != Marks.UNRATED) {
            json.writeNumberField("rating", marks.rating());
        }
        writeUnlessEmpty(json, "label", marks.label());
        if (!marks.tags().isEmpty()) {
            json.writeFieldName("tags");
            json.writeArray(marks.tags().toArray(String[]::new), 0, marks.tags().size());
        }
        writeUnlessEmpty(json, "note", marks.note());
        if (!marks.regions().isEmpty()) {
            json.writeArrayFieldStart("regions");
            for (Annotation region : marks.regions()) {
                write(json, region);
            }
            json.writeEndArray();
        }
        if (marks.rotation() != 0) {
            json.writeNumberField("rotation", marks.rotation());
        }
        json.writeEndObject();
    }

    static void writeUnlessEmpty(JsonGenerator json, String field, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(field, text);
        }
    }

    private static void write(JsonGenerator json, Annotation region) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", region.id());
        json.writeNumberField("page", region.page());
        json.writeStringField("shape", region.shape().name().toLowerCase(Locale.ROOT));
        json.writeArrayFieldStart("points");
        for (Annotation.Point point : region.points()) {
            json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
        }
        json.writeEndArray();
        writeUnlessEmpty(json, "name", region.name());
        writeUnlessEmpty(json, "note", region.note());
        json.writeStringField("colour", String.format("#%06X", region.colour()));
        json.writeEndObject();
    }

    static Marks read(JsonInput json) throws IOException {
        Marks marks = Marks.NONE;
        json.startObject();
        try {
            while (json.nextField()) {
                switch (json.field()) {
                    case "favourite" -> marks = marks.withFavourite(json.flag());
                    case "rating" -> marks = marks.withRating(json.integer());
                    case "label" -> marks = marks.withLabel(json.text());
                    case "tags" -> marks = marks.withTags(json.list(JsonInput::text));
                    case "note" -> marks = marks.withNote(json.text());
                    case "regions" -> marks = marks.withRegions(json.list(MarksJson::readRegion));
                    case "rotation" -> marks = marks.withRotation(json.integer());
                    default -> throw json.unknownField();
                }
            }
        } catch (IllegalArgumentException e) {
            throw json.failure(String.valueOf(e.getMessage()));
        }
        return marks;
    }

    private static Annotation readRegion(JsonInput json) throws IOException {
        String id = null;
        int page = 0;
        Annotation.Shape shape = Annotation.Shape.RECTANGLE;
        List<Annotation.Point> points = List.of();
        String name = "";
        String note = "";
        int colour = Annotation.DEFAULT_COLOUR;
        json.startObject();
        while (json.nextField()) {
            switch (json.field()) {
                case "id" -> id = json.text();
                case "page" -> page = json.integer();
                case "shape" -> shape = json.parsed(text -> Annotation.Shape.valueOf(text.toUpperCase(Locale.ROOT)));
                case "points" -> points = json.list(MarksJson::readPoint);
                case "name" -> name = json.text();
                case "note" -> note = json.text();
                case "colour" -> colour = json.parsed(text -> Integer.parseUnsignedInt(text.replace("#", ""), 16));
                default -> throw json.unknownField();
            }
        }
        return new Annotation(id != null ? id : UUID.randomUUID().toString(), page, shape, points, name, note, colour);
    }

    @Messages("MarksJson.point=a point is [x, y]")
    private static Annotation.Point readPoint(JsonInput json) throws IOException {
        List<Double> numbers = json.list(JsonInput::number);
        if (numbers.size() != 2) {
            throw json.failure(Bundle.MarksJson_point());
        }
        return new Annotation.Point(numbers.get(0), numbers.get(1));
    }
}
