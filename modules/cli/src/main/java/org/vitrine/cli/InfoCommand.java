package org.vitrine.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.marks.api.Marks;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@ServiceProvider(service = Subcommand.class, position = 200)
@Command(name = "info", description = "${bundle:InfoCommand.about}", sortOptions = false)
@Messages({
    "InfoCommand.about=Show an image's size, format, marks and metadata.",
    "InfoCommand.image=A path or a URL.",
    "InfoCommand.json=Print a JSON object."
})
public final class InfoCommand implements Subcommand {
    @Parameters(paramLabel = "IMAGE", description = "${bundle:InfoCommand.image}")
    String input = "";

    @Option(names = "--json", description = "${bundle:InfoCommand.json}")
    boolean json;

    @Override
    public void run(Terminal terminal) {
        terminal.with(input, image -> {
            Description description = ImageProvider.getDefault().describe(image, 0);
            List<MetadataReader.Group> metadata = metadataOf(image, terminal);
            Marks marks = MarksOutput.read(image, terminal);
            if (json) {
                printJson(image, description, marks, metadata, terminal);
            } else {
                printText(image, description, marks, metadata, terminal);
            }
        });
    }

    @Messages({"# {0} - the cause", "InfoCommand.noMetadata=its metadata cannot be read ({0})"})
    private static List<MetadataReader.Group> metadataOf(Entry image, Terminal terminal) {
        try {
            return MetadataReader.getDefault().read(image);
        } catch (IOException e) {
            terminal.warn(
                    image, Bundle.InfoCommand_noMetadata(Problem.of(image, e).cause()));
            return List.of();
        }
    }

    private static void printJson(
            Entry image, Description description, Marks marks, List<MetadataReader.Group> metadata, Terminal terminal)
            throws IOException {
        try (JsonGenerator json = terminal.json()) {
            json.writeStartObject();
            EntryJson.writeFields(json, image);
            json.writeNumberField("width", description.size().width());
            json.writeNumberField("height", description.size().height());
            json.writeStringField("format", description.format());
            json.writeNumberField("pages", description.pages());
            json.writeObjectField(
                    "duration",
                    lengthOf(image, description)
                            .map(length -> length.toMillis() / 1000.0)
                            .orElse(null));
            writeCapture(json, image);
            MarksOutput.writeFields(json, marks);
            json.writeObjectFieldStart("metadata");
            for (MetadataReader.Group group : metadata) {
                json.writeObjectFieldStart(group.name());
                for (Map.Entry<String, String> field : group.fields().entrySet()) {
                    json.writeStringField(field.getKey(), field.getValue());
                }
                json.writeEndObject();
            }
            json.writeEndObject();
            json.writeEndObject();
        }
    }

    private static Optional<Duration> lengthOf(Entry file, Description description) {
        return description.videoLength().filter(length -> file.isVideo() && !length.isZero());
    }

    private static void writeCapture(JsonGenerator json, Entry image) throws IOException {
        MetadataReader.Capture capture;
        try {
            capture = MetadataReader.getDefault().capture(image);
        } catch (IOException alreadyReported) {
            capture = new MetadataReader.Capture(Optional.empty(), Optional.empty());
        }
        EntryJson.writeCapture(json, capture);
    }

    @Messages({
        "InfoCommand.location=Location",
        "InfoCommand.format=Format",
        "InfoCommand.dimensions=Dimensions",
        "InfoCommand.pages=Pages"
    })
    private static void printText(
            Entry image, Description description, Marks marks, List<MetadataReader.Group> metadata, Terminal terminal) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put(Attributes.NAME.displayName(), image.displayName());
        fields.put(Bundle.InfoCommand_location(), Locations.display(image.location()));
        fields.put(Bundle.InfoCommand_format(), description.format());
        fields.put(
                Bundle.InfoCommand_dimensions(),
                description.size().width() + " x " + description.size().height());
        fields.put(Bundle.InfoCommand_pages(), Integer.toString(description.pages()));
        for (Attribute<?> attribute : List.of(Attributes.SIZE, Attributes.CREATED, Attributes.MODIFIED)) {
            fields.put(attribute.displayName(), attribute.text(image));
        }
        fields.putAll(MarksOutput.describe(marks));
        fields.values().removeIf(String::isEmpty);
        fields.forEach((name, value) -> terminal.println(name + ": " + value));
        for (MetadataReader.Group group : metadata) {
            terminal.println("");
            terminal.println(group.name());
            group.fields()
                    .forEach((name, value) -> terminal.println("  " + name + ": " + value.replaceAll("\\R", " ")));
        }
    }
}
