package org.vitrine.shell.api;

import java.util.List;
import org.vitrine.source.api.Entry;

/**
 * What a window has selected. It is in that window's Lookup.
 *
 * @param lead the entry to describe, and to act on where only one can be
 */
public record Selection(Entry lead, List<Entry> entries) {
    /** The layer folder of the actions that a right click on a selection offers. */
    public static final String CONTEXT_MENU = "Vitrine/SelectionMenu";

    public static Selection of(Entry entry) {
        return new Selection(entry, List.of(entry));
    }
}
