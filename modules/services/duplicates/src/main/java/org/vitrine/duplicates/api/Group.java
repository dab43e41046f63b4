package org.vitrine.duplicates.api;

import java.util.List;
import org.vitrine.source.api.Entry;

/**
 * Two or more different files that hold one picture. Each matches the first, which is the best: it has the most pixels,
 * then the most bytes, then the earliest location.
 */
public record Group(List<Copy> copies) {
    public Group {
        copies = List.copyOf(copies);
    }

    public List<Entry> entries() {
        return copies.stream().map(Copy::entry).toList();
    }
}
