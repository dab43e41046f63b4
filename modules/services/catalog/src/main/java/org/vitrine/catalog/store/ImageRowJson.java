package org.vitrine.catalog.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.openide.util.NbBundle.Messages;
import org.vitrine.marks.api.Marks;

/** One image of an export. */
final class ImageRowJson {
    private ImageRowJson() {}

    static void write(JsonGenerator json, ImageRow row) throws IOException {
        ListedFacts facts = row.facts();
        json.writeStartObject();
        json.writeStringField("location", row.location());
        json.writeStringField("name", facts.name());
        MarksJson.writeUnlessEmpty(json, "type", facts.type());
        if (facts.size() >= 0) {
            json.writeNumberField("size", facts.size());
        }
        MarksJson.writeUnlessEmpty(json, "created", Objects.toString(facts.created(), ""));
        MarksJson.writeUnlessEmpty(json, "modified", Objects.toString(facts.modified(), ""));
        if (facts.remote()) {
            json.writeBooleanField("remote", true);
        }
        MarksJson.writeUnlessEmpty(json, "fingerprint", row.trace().fingerprint());
        MarksJson.writeUnlessEmpty(json, "picture", row.trace().picture());
        MarksJson.writeUnlessEmpty(json, "identity", row.trace().identity());
        MarksJson.writeUnlessEmpty(json, "displacedBy", Objects.toString(row.displacedBy(), ""));
        json.writeFieldName("marks");
        MarksJson.write(json, row.marks());
        if (row.xmp().memory() instanceof LayerMemory memory && !memory.layers().isEmpty()) {
            json.writeFieldName("outside");
            XmpStateJson.write(json, row.xmp().withSidecarOwed(false));
        } else if (!row.xmp().marks().equals(Marks.NONE)) {
            json.writeFieldName(row.xmp().memory().sidecar() ? "sidecarXmp" : "embeddedXmp");
            MarksJson.write(json, row.xmp().marks());
        }
        json.writeEndObject();
    }

    @Messages("ImageRowJson.noLocation=an image has no \"location\"")
    static ImageRow read(JsonInput json) throws IOException {
        Map<String, String> texts = new HashMap<>();
        String location = null;
        long size = -1;
        Instant created = null;
        Instant modified = null;
        boolean remote = false;
        Marks marks = Marks.NONE;
        XmpState xmp = XmpState.NONE;
        json.startObject();
        while (json.nextField()) {
            String field = json.field();
            switch (field) {
                case "location" -> location = json.parsed(ImageRowJson::absolute);
                case "name", "type", "fingerprint", "picture", "identity", "displacedBy" ->
                    texts.put(field, json.text());
                case "size" -> size = json.whole();
                case "created" -> created = json.parsed(Instant::parse);
                case "modified" -> modified = json.parsed(Instant::parse);
                case "remote" -> remote = json.flag();
                case "marks" -> marks = MarksJson.read(json);
                case "sidecarXmp", "embeddedXmp" ->
                    xmp = new XmpState(new MergedMemory(MarksJson.read(json), field.equals("sidecarXmp")), "", false);
                case "outside" -> xmp = XmpStateJson.read(json, "", false);
                default -> throw json.unknownField();
            }
        }
        if (location == null) {
            throw json.failure(Bundle.ImageRowJson_noLocation());
        }
        String name = texts.getOrDefault("name", LocationKeys.nameOf(location));
        remote |= location.startsWith("http:") || location.startsWith("https:");
        return new ImageRow(
                0,
                location,
                texts.get("displacedBy"),
                "",
                new ListedFacts(name, texts.getOrDefault("type", ""), size, created, modified, remote),
                new FileIdentity(
                        "",
                        texts.getOrDefault("identity", ""),
                        texts.getOrDefault("fingerprint", ""),
                        texts.getOrDefault("picture", "")),
                marks,
                xmp);
    }

    private static String absolute(String location) {
        if (!URI.create(location).isAbsolute()) {
            throw new IllegalArgumentException(location);
        }
        return location.replaceFirst("^file:/(?!/)", "file:///");
    }
}
