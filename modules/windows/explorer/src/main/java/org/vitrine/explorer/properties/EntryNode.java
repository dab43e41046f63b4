package org.vitrine.explorer.properties;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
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
    private final List<MetadataReader.Group> groups;

    private EntryNode(Entry entry, List<MetadataReader.Group> metadata) {
        super(Children.LEAF, Lookups.singleton(entry));
        setDisplayName(PlainText.of(entry.displayName()));
        groups = Stream.concat(Stream.of(general(entry)), metadata.stream()).toList();
    }

    /** With what the listing gave. */
    static Node listed(Entry entry) {
        return new EntryNode(entry, List.of());
    }

    /** With every attribute and all metadata. Blocks. */
    static Node read(Entry entry) throws InterruptedIOException {
        Entry loaded = Attributes.load(entry, Attributes.all());
        try {
            return new EntryNode(
                    loaded, entry.isMedia() ? MetadataReader.getDefault().read(entry) : List.of());
        } catch (IOException e) {
            Map<String, String> why =
                    Map.of(Bundle.EntryNode_unreadable(), Problem.of(entry, e).cause());
            return new EntryNode(loaded, List.of(new MetadataReader.Group(Bundle.EntryNode_metadata(), why)));
        }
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
