package org.vitrine.source.archive;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file or a folder in an archive's tree. Only {@link TreeBuilder} changes it, before it is shared. */
sealed interface ArchiveNode {

    /** The name to show. */
    String name();

    record Leaf(String name, Member member) implements ArchiveNode {}

    /**
     * A folder, which the archive may merely imply.
     *
     * @param children by the name in their location
     */
    record Directory(String name, @Nullable Member member, Map<String, ArchiveNode> children) implements ArchiveNode {
        Directory(String name) {
            this(name, null, new LinkedHashMap<>());
        }
    }
}
