package org.vitrine.shell.api;

import java.util.List;
import javax.swing.Action;
import org.jspecify.annotations.Nullable;
import org.openide.util.Utilities;
import org.vitrine.source.api.Entry;

/**
 * What a window has selected. It is in that window's Lookup.
 *
 * @param lead the entry to describe, and to act on where only one can be
 */
public record Selection(Entry lead, List<Entry> entries) {
    /** The layer folder of the actions that a right click on a selection offers. */
    public static final String CONTEXT_MENU = "Vitrine/SelectionMenu";

    /** The context menu's actions, with null for a separator. Those for images are left out when none is selected. */
    public static List<@Nullable Action> contextActions() {
        boolean images = !CurrentSelection.images().isEmpty();
        return Utilities.actionsForPath(CONTEXT_MENU).stream()
                .filter(action -> images || action == null || action.getValue(CurrentSelection.FOR_IMAGES) == null)
                .<@Nullable Action>map(action -> action)
                .toList();
    }

    public static Selection of(Entry entry) {
        return new Selection(entry, List.of(entry));
    }
}
