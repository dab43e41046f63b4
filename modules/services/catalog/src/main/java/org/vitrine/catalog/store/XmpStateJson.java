package org.vitrine.catalog.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.vitrine.catalog.xmp.MarkField;
import org.vitrine.catalog.xmp.MarkLayer;
import org.vitrine.catalog.xmp.StatedMarks;
import org.vitrine.image.api.Orientation;
import org.vitrine.marks.api.Marks;

/** An {@link XmpState} in the catalog's columns and in an export. The first release stored plain marks in its place. */
final class XmpStateJson {
    private static final String LAYERS = "layers";
    private static final String MERGED = "merged";

    private XmpStateJson() {}

    static String toText(XmpState state) {
        if (state.memory() instanceof MergedMemory merged && !state.sidecarOwed()) {
            return MarksJson.toText(merged.marks());
        }
        StringWriter text = new StringWriter();
        try (JsonGenerator json = MarksJson.FACTORY.createGenerator(text)) {
            write(json, state);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static XmpState fromColumns(String text, String stamp, boolean sidecar) throws IOException {
        if (!text.startsWith("{\"" + LAYERS) && !text.startsWith("{\"" + MERGED)) {
            return new XmpState(new MergedMemory(MarksJson.fromText(text), sidecar), stamp, false);
        }
        try (JsonParser parser = MarksJson.FACTORY.createParser(text)) {
            parser.nextToken();
            return read(new JsonInput(parser), stamp, sidecar);
        }
    }

    static void write(JsonGenerator json, XmpState state) throws IOException {
        json.writeStartObject();
        if (state.memory() instanceof LayerMemory memory) {
            writeLayers(json, LAYERS, memory.layers(), memory.gone());
            if (!memory.writing().isEmpty()) {
                writeLayers(json, "writing", memory.writing(), Set.of());
            }
            MarksJson.writeUnlessEmpty(
                    json,
                    "orientation",
                    memory.orientation().map(XmpStateJson::nameOf).orElse(""));
        } else {
            json.writeFieldName(MERGED);
            MarksJson.write(json, state.marks());
        }
        if (state.sidecarOwed()) {
            json.writeBooleanField("sidecarOwed", true);
        }
        json.writeEndObject();
    }

    static XmpState read(JsonInput json, String stamp, boolean sidecar) throws IOException {
        Map<MarkLayer, StatedMarks> layers = new HashMap<>();
        Map<MarkLayer, StatedMarks> writing = new HashMap<>();
        Set<MarkLayer> gone = new HashSet<>();
        Optional<Orientation> orientation = Optional.empty();
        OutsideMemory merged = null;
        boolean owed = false;
        json.startObject();
        while (json.nextField()) {
            switch (json.field()) {
                case LAYERS -> readLayers(json, layers, gone);
                case "writing" -> readLayers(json, writing, new HashSet<>());
                case "orientation" -> orientation = Optional.of(constant(json, Orientation.class));
                case MERGED -> merged = new MergedMemory(MarksJson.read(json), sidecar);
                case "sidecarOwed" -> owed = json.flag();
                default -> throw json.unknownField();
            }
        }
        return new XmpState(merged != null ? merged : new LayerMemory(layers, gone, writing, orientation), stamp, owed);
    }

    private static void writeLayers(
            JsonGenerator json, String name, Map<MarkLayer, StatedMarks> layers, Set<MarkLayer> gone)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (Map.Entry<MarkLayer, StatedMarks> layer : new TreeMap<>(layers).entrySet()) {
            json.writeStartObject();
            json.writeStringField("file", nameOf(layer.getKey().holder()));
            json.writeStringField("dialect", nameOf(layer.getKey().dialect()));
            String[] fields = layer.getValue().fields().stream()
                    .sorted()
                    .map(XmpStateJson::nameOf)
                    .toArray(String[]::new);
            json.writeFieldName("states");
            json.writeArray(fields, 0, fields.length);
            json.writeFieldName("marks");
            MarksJson.write(json, layer.getValue().marks());
            if (gone.contains(layer.getKey())) {
                json.writeBooleanField("gone", true);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void readLayers(JsonInput json, Map<MarkLayer, StatedMarks> layers, Set<MarkLayer> gone)
            throws IOException {
        for (json.startArray(); json.nextItem(); ) {
            MarkLayer.Holder holder = MarkLayer.Holder.IMAGE;
            MarkLayer.Dialect dialect = MarkLayer.Dialect.STANDARD;
            List<MarkField> fields = List.of();
            Marks marks = Marks.NONE;
            boolean isGone = false;
            json.startObject();
            while (json.nextField()) {
                switch (json.field()) {
                    case "file" -> holder = constant(json, MarkLayer.Holder.class);
                    case "dialect" -> dialect = constant(json, MarkLayer.Dialect.class);
                    case "states" -> fields = json.list(item -> constant(item, MarkField.class));
                    case "marks" -> marks = MarksJson.read(json);
                    case "gone" -> isGone = json.flag();
                    default -> throw json.unknownField();
                }
            }
            layers.put(new MarkLayer(holder, dialect), new StatedMarks(marks, Set.copyOf(fields)));
            if (isGone) {
                gone.add(new MarkLayer(holder, dialect));
            }
        }
    }

    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static <E extends Enum<E>> E constant(JsonInput json, Class<E> type) throws IOException {
        return json.parsed(text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT)));
    }
}
