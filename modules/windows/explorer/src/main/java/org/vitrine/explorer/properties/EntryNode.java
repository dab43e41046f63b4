package org.vitrine.explorer.properties;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.PropertySupport;
import org.openide.nodes.Sheet;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.Lookups;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.PlainText;

/** An entry's attributes and metadata as read-only properties. */
@Messages({
    "EntryNode.general=General",
    "EntryNode.fileName=File name",
    "EntryNode.location=Location",
    "EntryNode.metadata=Metadata",
    "EntryNode.unreadable=Not readable"
})
final class EntryNode extends AbstractNode {
    private final Entry entry;
    private final List<MetadataReader.Group> groups;

    private EntryNode(Entry entry, List<MetadataReader.Group> groups) {
        super(Children.LEAF, Lookups.singleton(entry));
        setDisplayName(PlainText.of(entry.displayName()));
        this.entry = entry;
        this.groups = groups;
    }

    /** The camera comes before the file's owner. */
    private static EntryNode with(Entry entry, List<MetadataReader.Group> metadata) {
        return new EntryNode(
                entry,
                Stream.concat(metadata.stream(), Stream.of(general(entry))).toList());
    }

    /** With what the listing gave. */
    static EntryNode listed(Entry entry) {
        return with(entry, List.of());
    }

    /** With every attribute and all metadata. Blocks. */
    static EntryNode read(Entry entry) throws InterruptedIOException {
        Entry loaded = Attributes.load(entry, Attributes.all());
        try {
            return with(loaded, entry.isMedia() ? MetadataReader.getDefault().read(entry) : List.of());
        } catch (IOException e) {
            Map<String, String> why =
                    Map.of(Bundle.EntryNode_unreadable(), Problem.of(entry, e).cause());
            return with(loaded, List.of(new MetadataReader.Group(Bundle.EntryNode_metadata(), why)));
        }
    }

    /** With the properties whose group, name and value have all the words. Empty if none has. */
    Optional<EntryNode> narrowedTo(String typed) {
        List<String> words = List.of(PlainText.folded(typed).strip().split("\\s+"));
        List<MetadataReader.Group> kept = new ArrayList<>();
        for (MetadataReader.Group group : groups) {
            Map<String, String> fields = new LinkedHashMap<>(group.fields());
            fields.entrySet()
                    .removeIf(
                            field -> !words.stream()
                                    .allMatch(PlainText.folded(
                                            group.name() + " " + field.getKey() + " " + field.getValue())::contains));
            if (!fields.isEmpty()) {
                kept.add(new MetadataReader.Group(group.name(), fields));
            }
        }
        return kept.isEmpty() ? Optional.empty() : Optional.of(new EntryNode(entry, kept));
    }

    /** A line for each property. */
    String asText() {
        return groups.stream()
                .flatMap(group -> group.fields().entrySet().stream())
                .map(field -> field.getKey() + ": " + field.getValue())
                .collect(Collectors.joining("\n"));
    }

    @Override
    protected Sheet createSheet() {
        Sheet sheet = new Sheet();
        for (MetadataReader.Group group : groups) {
            Sheet.Set set = new Sheet.Set();
            set.setName(group.name());
            set.setDisplayName(PlainText.of(group.name()));
            group.fields().forEach((name, value) -> set.put(new Fact(name, value)));
            sheet.put(set);
        }
        return sheet;
    }

    private static MetadataReader.Group general(Entry entry) {
        Map<String, String> fields = new LinkedHashMap<>();
        Attributes.all().forEach(attribute -> fields.put(attribute.displayName(), attribute.text(entry)));
        if (!entry.name().equals(entry.displayName())) {
            fields.put(Bundle.EntryNode_fileName(), entry.name());
        }
        fields.put(Bundle.EntryNode_location(), LocalFiles.shortened(entry.location()));
        fields.values().removeIf(String::isEmpty);
        return new MetadataReader.Group(Bundle.EntryNode_general(), fields);
    }

    private static final class Fact extends PropertySupport.ReadOnly<String> {
        private final String value;

        Fact(String name, String value) {
            super(name, String.class, PlainText.of(name), PlainText.of(name));
            this.value = PlainText.of(value);
            setValue("suppressCustomEditor", true);
            // The sheet greys what is read-only, and here that would be everything.
            setValue("htmlDisplayValue", "<font color='!textText'>" + PlainText.escaped(value));
        }

        @Override
        public String getValue() {
            return value;
        }
    }
}
