package org.vitrine.widgets;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import org.openide.util.Lookup;

/** How a folder that is not one of files looks. Register it in the default Lookup. */
public interface FolderLook {
    /**
     * @param icon a name for {@link Icons#get}
     * @param emptyTitle said while the folder has nothing to show
     * @param emptyHint how to fill it
     */
    record Look(String icon, String emptyTitle, String emptyHint) {}

    static Optional<Look> find(URI folder) {
        return Lookup.getDefault().lookupAll(FolderLook.class).stream()
                .flatMap(looks -> looks.of(folder).stream())
                .findFirst();
    }

    static List<Action> findActions(URI folder) {
        return Lookup.getDefault().lookupAll(FolderLook.class).stream()
                .flatMap(looks -> looks.actionsOf(folder).stream())
                .toList();
    }

    /** Empty for a folder that is not its own. */
    Optional<Look> of(URI folder);

    /** What a right click on the folder offers besides the usual. */
    List<Action> actionsOf(URI folder);
}
