package org.vitrine.source.gallery;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.gallery.document.JsonDocument;
import org.vitrine.source.gallery.document.JsonExcerpt;
import org.vitrine.source.spi.Folder;

/** A manifest's table of contents, as folders of its pages. They count as links, so a walk meets each page once. */
final class IiifRanges {
    private static final int DEEPEST = 16;

    /** @param parts ids of canvases, and ranges */
    private record Chapter(String label, List<Object> parts) {}

    private final Map<String, JsonExcerpt> byId = new LinkedHashMap<>();
    private final Set<String> placed = new HashSet<>();
    private final JsonDocument page;

    private IiifRanges(JsonDocument page) {
        this.page = page;
    }

    /** @param pages lists the manifest */
    static List<Entry> foldersIn(JsonDocument page, JsonExcerpt root, Entry manifest, Folder pages) throws IOException {
        JsonExcerpt structures = root.get("structures");
        if (!structures.isArray() || !IiifPresentation.type(root).equals("manifest")) {
            return List.of();
        }
        List<Object> top = new IiifRanges(page).read(structures);
        // One range around all the others is only the title of the table.
        while (top.size() == 1
                && top.get(0) instanceof Chapter only
                && only.parts().stream().allMatch(Chapter.class::isInstance)) {
            top = only.parts();
        }
        return foldersOf(top, manifest, pages);
    }

    private List<Object> read(JsonExcerpt structures) throws IOException {
        List<JsonExcerpt> all = whole(structures);
        Set<String> inner = new HashSet<>();
        for (JsonExcerpt range : all) {
            IiifPresentation.id(range).ifPresent(id -> byId.putIfAbsent(id, range));
            partsOf(range).forEach(part -> IiifPresentation.id(part).ifPresent(inner::add));
        }
        List<Object> top = new ArrayList<>();
        for (JsonExcerpt range : all) {
            if (IiifPresentation.id(range).filter(inner::contains).isEmpty()) {
                top.add(rangeOf(range, 0));
            }
        }
        return top;
    }

    /** Version 2 lists every range at the top, and refers to it from its parent. */
    private Chapter rangeOf(JsonExcerpt range, int depth) throws IOException {
        List<Object> parts = new ArrayList<>();
        for (JsonExcerpt part : partsOf(range)) {
            String id = IiifPresentation.id(part.get("source").or(part)).orElse("");
            JsonExcerpt whole = byId.getOrDefault(id, part);
            if (!IiifPresentation.type(whole).equals("range")) {
                parts.add(id.replaceFirst("#.*", ""));
            } else if (depth < DEEPEST && (id.isEmpty() || placed.add(id))) {
                parts.add(rangeOf(whole, depth + 1));
            }
        }
        return new Chapter(IiifPresentation.label(range.get("label")).text().orElse(""), parts);
    }

    private List<JsonExcerpt> partsOf(JsonExcerpt range) throws IOException {
        JsonExcerpt mixed = range.get("items", "members");
        List<JsonExcerpt> parts = new ArrayList<>(whole(mixed.or(range.get("canvases"))));
        parts.addAll(mixed.isPresent() ? List.of() : whole(range.get("ranges")));
        return parts;
    }

    private List<JsonExcerpt> whole(JsonExcerpt list) throws IOException {
        if (list.count() <= list.head().size()) {
            return list.each();
        }
        List<JsonExcerpt> all = new ArrayList<>();
        page.forEach(list.offset(), all::add);
        return all;
    }

    /** They are numbered, since a location must not change with the language of a label. */
    private static List<Entry> foldersOf(List<Object> parts, Entry parent, Folder pages) {
        List<Entry> folders = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof Chapter range) {
                String name = "range " + (folders.size() + 1);
                Entry.Builder folder = Entry.builder(parent.childLocation(name), name)
                        .link(true)
                        .displayName(range.label().isEmpty() ? null : range.label());
                Entry self = folder.folder(sink -> {}).build();
                folders.add(folder.folder(new ChapterFolder(range, self, pages)).build());
            }
        }
        return folders;
    }

    private record ChapterFolder(Chapter range, Entry self, Folder pages) implements Folder {
        @Override
        public void list(EntrySink sink) throws IOException {
            for (Entry folder : foldersOf(range.parts(), self, pages)) {
                sink.accept(folder);
            }
            Map<String, List<Entry>> byCanvas = new HashMap<>();
            pages.list(entry -> entry.abilities()
                    .lookupAll(IiifPainting.OnCanvas.class)
                    .forEach(canvas -> byCanvas.computeIfAbsent(canvas.id(), first -> new ArrayList<>())
                            .add(entry)));
            for (Object part : new LinkedHashSet<>(range.parts())) {
                for (Entry image :
                        part instanceof String canvas ? byCanvas.getOrDefault(canvas, List.of()) : List.<Entry>of()) {
                    sink.accept(image);
                }
            }
        }

        @Override
        public boolean isOrdered() {
            return true;
        }
    }
}
