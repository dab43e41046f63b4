package org.vitrine.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openide.util.NbBundle.Messages;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;
import org.vitrine.marks.api.TagPaths;
import org.vitrine.source.api.Entry;

/** An image's marks as {@code info} prints them. */
final class MarksOutput {
    private MarksOutput() {}

    static Marks read(Entry image, Terminal terminal) throws IOException {
        try (CatalogUse use = CatalogUse.by(terminal)) {
            return use.catalog().read(image);
        }
    }

    static void writeFields(JsonGenerator json, Marks marks) throws IOException {
        json.writeBooleanField("favourite", marks.favourite());
        json.writeNumberField("rating", marks.rating());
        json.writeStringField("label", marks.label().isEmpty() ? null : marks.label());
        writeTexts(json, "tags", TagPaths.leaves(marks.tags()));
        writeTexts(json, "tagPaths", marks.tags().stream().map(TagPaths::tidy).toList());
        json.writeNumberField("rotation", marks.rotation());
        json.writeStringField("note", marks.note().isEmpty() ? null : marks.note());
        json.writeArrayFieldStart("regions");
        for (Annotation region : marks.regions()) {
            Rectangle2D bounds = region.bounds();
            json.writeStartObject();
            json.writeStringField("name", region.name());
            json.writeNumberField("x", Math.round(bounds.getX()));
            json.writeNumberField("y", Math.round(bounds.getY()));
            json.writeNumberField("width", Math.round(bounds.getWidth()));
            json.writeNumberField("height", Math.round(bounds.getHeight()));
            json.writeStringField("shape", region.shape().name().toLowerCase(Locale.ROOT));
            json.writeNumberField("page", region.page() + 1);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeTexts(JsonGenerator json, String field, List<String> texts) throws IOException {
        json.writeFieldName(field);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    /** Values by their names. What is not set is empty. */
    @Messages({
        "MarksOutput.favourite=Favourite",
        "MarksOutput.yes=yes",
        "MarksOutput.rating=Rating",
        "MarksOutput.rejected=rejected",
        "MarksOutput.label=Label",
        "MarksOutput.tags=Tags",
        "MarksOutput.note=Note",
        "MarksOutput.rotation=Rotation",
        "# {0} - degrees",
        "MarksOutput.clockwise={0} degrees clockwise",
        "# {0} - its number",
        "MarksOutput.region=Region {0}"
    })
    static Map<String, String> describe(Marks marks) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put(Bundle.MarksOutput_favourite(), marks.favourite() ? Bundle.MarksOutput_yes() : "");
        fields.put(
                Bundle.MarksOutput_rating(),
                switch (marks.rating()) {
                    case Marks.REJECTED -> Bundle.MarksOutput_rejected();
                    case Marks.UNRATED -> "";
                    default -> Integer.toString(marks.rating());
                });
        fields.put(Bundle.MarksOutput_label(), marks.label());
        fields.put(Bundle.MarksOutput_tags(), String.join(", ", marks.tags()));
        fields.put(Bundle.MarksOutput_note(), marks.note().replaceAll("\\R", " "));
        fields.put(
                Bundle.MarksOutput_rotation(),
                marks.rotation() == 0 ? "" : Bundle.MarksOutput_clockwise(marks.rotation()));
        int number = 0;
        for (Annotation region : marks.regions()) {
            Rectangle2D box = region.bounds();
            String bounds = String.format(
                    Locale.ROOT, "%.0f,%.0f,%.0f,%.0f", box.getX(), box.getY(), box.getWidth(), box.getHeight());
            fields.put(Bundle.MarksOutput_region(++number), (bounds + " " + region.name()).strip());
        }
        return fields;
    }
}
