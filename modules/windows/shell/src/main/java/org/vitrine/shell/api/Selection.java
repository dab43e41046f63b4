package org.vitrine.shell.api;

import java.util.List;
import org.vitrine.source.api.Entry;

/**
 * What a window has selected, as a whole. See {@link SelectionLookup} for what else its Lookup then holds.
 *
 * @param lead the entry to describe, and to act on where only one can be
 */
public record Selection(Entry lead, List<Entry> entries) {
    public static Selection of(Entry entry) {
        return new Selection(entry, List.of(entry));
    }
}
