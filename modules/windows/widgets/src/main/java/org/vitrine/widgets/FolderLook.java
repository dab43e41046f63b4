package org.vitrine.widgets;

import java.net.URI;
import java.util.Optional;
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

    /** Empty for a folder that is not its own. */
    Optional<Look> of(URI folder);
}
