package org.vitrine.files;

import java.nio.file.Path;
import java.util.Collection;
import org.vitrine.companions.SidecarName;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.source.api.Entry;

/** A sidecar that an operation takes along, and the places where it may go. */
record Sidecar(Entry entry, SidecarName name) {
    /** For a local one. */
    Path path() {
        return LocalPaths.of(entry);
    }

    /** Its place beside an owner's new place, named in the same way as now. */
    Path beside(Path owner) {
        return owner.resolveSibling(name.following(LocalPaths.name(owner)));
    }

    /** The place that no other image can lay claim to. */
    Path besideOnly(Path owner) {
        return owner.resolveSibling(name.followingOnly(LocalPaths.name(owner)));
    }

    /** Whether a local one has an owner beside it, apart from these. */
    boolean servesOthersThan(Collection<Path> leaving) {
        return name.owners().stream()
                .map(path()::resolveSibling)
                .anyMatch(owner -> !leaving.contains(owner) && LocalPaths.exists(owner) && !LocalPaths.isFolder(owner));
    }
}
