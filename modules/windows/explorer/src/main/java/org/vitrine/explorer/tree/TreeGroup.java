package org.vitrine.explorer.tree;

import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;
import org.vitrine.explorer.model.Navigation;
import org.vitrine.explorer.model.StoredFolder;

/** The headings of the tree, from the top. */
@Messages({
    "TreeGroup.LIBRARY=Library",
    "TreeGroup.PLACES=Places",
    "TreeGroup.OPENED=Opened",
    "TreeGroup.TAGS=Tags",
    "TreeGroup.SEARCHES=Searches"
})
enum TreeGroup {
    LIBRARY("library"),
    PLACES("places"),
    OPENED("opened"),
    TAGS("tags"),
    SEARCHES("search");

    private final String icon;

    TreeGroup(String icon) {
        this.icon = icon;
    }

    /** The catalog's three places have locations that never change. */
    static TreeGroup of(StoredFolder root, Navigation navigation) {
        if (navigation.canClose(root)) {
            return OPENED;
        }
        return switch (root.location().toString().replaceAll("/", "")) {
            case "marks:favourites" -> LIBRARY;
            case "marks:tags" -> TAGS;
            case "marks:saved" -> SEARCHES;
            default -> navigation.isInLibrary(root) ? LIBRARY : PLACES;
        };
    }

    /** Whether the heading is itself the one folder in it. */
    boolean isFolder() {
        return this == TAGS || this == SEARCHES;
    }

    String icon() {
        return icon;
    }

    String displayName() {
        return NbBundle.getMessage(TreeGroup.class, "TreeGroup." + name());
    }
}
