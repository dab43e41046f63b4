package org.vitrine.catalog.api;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.vitrine.catalog.source.MarksLocations;

/** The folders in which tags show. Nothing here does I/O. */
public final class TagFolders {
    /** The folder that lists the tags of the top level. */
    public static final URI ROOT = MarksLocations.of(MarksLocations.TAGS);

    private TagFolders() {}

    /** The tag whose folder this is, if it is that of one. */
    public static Optional<String> tagAt(URI folder) {
        if (!ROOT.getScheme().equals(folder.getScheme())) {
            return Optional.empty();
        }
        List<String> parts = MarksLocations.partsOf(folder);
        return parts.get(0).equals(MarksLocations.TAGS)
                ? parts.stream().skip(1).filter(tag -> !tag.isBlank()).findFirst()
                : Optional.empty();
    }

    /** The search that finds the images of a tag's folder. */
    public static String queryFor(String tag) {
        return "tag:\"" + tag.replace("\"", "\"\"") + "\"";
    }
}
