package org.vitrine.shell.api;

import java.util.ArrayList;
import java.util.List;
import javax.swing.Action;
import org.jspecify.annotations.Nullable;
import org.openide.util.Utilities;
import org.vitrine.source.api.Entry;

/** What a right click on a selection offers. Actions are registered in one of its two layer folders. */
public final class SelectionMenu {
    /** These come first, and are left out when no image is selected. */
    public static final String FOR_IMAGES = "Vitrine/ImageMenu";

    public static final String FOR_ANYTHING = "Vitrine/SelectionMenu";

    private SelectionMenu() {}

    /** With null for a separator. */
    public static List<@Nullable Action> actionsFor(List<Entry> selected) {
        List<@Nullable Action> actions = new ArrayList<>();
        if (selected.stream().anyMatch(Entry::isMedia)) {
            actions.addAll(Utilities.actionsForPath(FOR_IMAGES));
        }
        actions.addAll(Utilities.actionsForPath(FOR_ANYTHING));
        return actions;
    }
}
