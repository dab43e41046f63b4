package org.vitrine.files.api;

import java.util.Optional;
import org.vitrine.source.api.Entry;

/**
 * A row of a batch rename.
 *
 * @param name the new name, with its extension
 * @param problem why the item cannot have it
 */
public record Renaming(Entry item, String name, Optional<String> problem) {
    public Renaming(Entry item, String name) {
        this(item, name, Optional.empty());
    }
}
