package org.vitrine.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Entry;

/** The fields that every command prints of an entry. */
final class EntryJson {
    private EntryJson() {}

    static void writeObject(JsonGenerator json, Entry entry) throws IOException {
        json.writeStartObject();
        writeFields(json, entry);
        json.writeEndObject();
    }

    /** For a search's result, whose file may be absent. */
    static void writeFound(JsonGenerator json, Entry entry, boolean available) throws IOException {
        json.writeStartObject();
        writeFields(json, entry);
        json.writeBooleanField("available", available);
        json.writeEndObject();
    }

    static void writeFields(JsonGenerator json, Entry entry) throws IOException {
        json.writeStringField("name", entry.name());
        json.writeStringField("location", entry.location().toString());
        json.writeStringField("kind", entry.kind().name().toLowerCase(Locale.ROOT));
        json.writeStringField("media", entry.isVideo() ? "video" : entry.isMedia() ? "image" : null);
        json.writeFieldName("size");
        if (entry.size().isPresent()) {
            json.writeNumber(entry.size().getAsLong());
        } else {
            json.writeNull();
        }
        writeTime(json, "created", entry.created());
        writeTime(json, "modified", entry.modified());
    }

    static void writeCapture(JsonGenerator json, MetadataReader.Capture capture) throws IOException {
        writeTime(json, "taken", capture.time());
        json.writeObjectField(
                "latitude",
                capture.position().map(MetadataReader.Position::latitude).orElse(null));
        json.writeObjectField(
                "longitude",
                capture.position().map(MetadataReader.Position::longitude).orElse(null));
    }

    private static void writeTime(JsonGenerator json, String name, Optional<Instant> time) throws IOException {
        json.writeStringField(
                name,
                time.map(instant -> instant.truncatedTo(ChronoUnit.SECONDS).toString())
                        .orElse(null));
    }
}
