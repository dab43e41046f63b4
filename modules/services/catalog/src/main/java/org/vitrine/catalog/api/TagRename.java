package org.vitrine.catalog.api;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vitrine.marks.api.Marks;
import org.vitrine.marks.api.TagPaths;
import org.vitrine.source.api.Entry;

/** Gives a tag another path, and takes its children along. Where the new path is in use, the two tags merge. */
public record TagRename(String from, String to) {
    public TagRename {
        if (to.isBlank()) {
            throw new IllegalArgumentException("The tag " + from + " needs a new name");
        }
    }

    /** Edits every image that has the tag, whether or not it can be reached now, in one transaction. */
    public List<Change> applyTo(Catalog catalog) throws IOException {
        List<Entry> images = new ArrayList<>();
        catalog.search(TagFolders.queryFor(from), Integer.MAX_VALUE, images::add);
        return catalog.edit(images, this::renameIn);
    }

    private Marks renameIn(Marks marks) {
        if (marks.tags().stream().noneMatch(tag -> TagPaths.isAtOrBeneath(tag, from))) {
            return marks;
        }
        Marks renamed = marks.withTags(List.of());
        for (String tag : marks.tags()) {
            renamed = renamed.withTag(newPathOf(tag));
        }
        return renamed;
    }

    private String newPathOf(String tag) {
        if (!TagPaths.isAtOrBeneath(tag, from)) {
            return tag;
        }
        Stream<String> below =
                TagPaths.levels(tag).stream().skip(TagPaths.levels(from).size());
        return TagPaths.join(Stream.concat(TagPaths.levels(to).stream(), below).toList());
    }
}
