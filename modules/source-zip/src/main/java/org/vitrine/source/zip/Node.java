package org.vitrine.source.zip;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file or a folder in an archive's tree. Only {@link TreeBuilder} changes it, before it is shared. */
sealed interface Node {

    /** The name to show. */
    String name();

    record Leaf(String name, Member member) implements Node {}

    /**
     * A folder, which the archive may merely imply.
     *
     * @param children by the name in their location
     */
    record Directory(String name, @Nullable Member member, Map<String, Node> children) implements Node {
        Directory(String name) {
            this(name, null, new LinkedHashMap<>());
        }
    }
}
