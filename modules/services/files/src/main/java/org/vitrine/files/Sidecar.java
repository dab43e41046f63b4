package org.vitrine.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.companions.SidecarName;
import org.vitrine.files.disk.FileTrees;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** A sidecar that an operation takes along, and the places where it may go. */
record Sidecar(Entry entry, SidecarName name) {
    private static final int MAX_COMPARED_BYTES = 32 << 20;

    /** For a local one. */
    Path path() {
        return LocalPaths.of(entry);
    }

    /** Its place beside an owner's new place, named in the same way as now. */
    Path beside(Path owner) {
        return owner.resolveSibling(name.following(LocalPaths.name(owner)));
    }

    /** The place to fall back on where that one is taken. */
    Path besideOnly(Path owner) {
        return owner.resolveSibling(name.followingOnly(LocalPaths.name(owner)));
    }

    /** Whether it lies there already, in whatever letter case the disk takes for the same. */
    boolean isAt(Path place) throws IOException {
        return LocalPaths.isLocal(entry) && LocalPaths.exists(place) && FileTrees.isOneItem(path(), place);
    }

    /** Whether another file with the same bytes lies there. */
    boolean hasTwinAt(Path place) throws IOException {
        if (LocalPaths.isLocal(entry)) {
            return FileTrees.areTwins(path(), place);
        } else if (!Files.isRegularFile(place) || Files.size(place) > MAX_COMPARED_BYTES) {
            return false;
        }
        byte[] there = Files.readAllBytes(place);
        try (InputStream in = entry.openStream()) {
            return Arrays.equals(there, in.readNBytes(there.length + 1));
        }
    }

    /** The place that it needs beside an owner, if something else has that. */
    Optional<Path> obstacleBeside(Path owner) {
        Path place = besideOnly(owner);
        if (!LocalPaths.exists(place)) {
            return Optional.empty();
        }
        try {
            boolean served = place.equals(beside(owner)) && (isAt(place) || hasTwinAt(place));
            return served ? Optional.empty() : Optional.of(place);
        } catch (IOException unreadable) {
            return Optional.of(place);
        }
    }

    /** What to report for its owner when it cannot go along. */
    @Messages({"# {0} - a name", "# {1} - the cause", "Sidecar.failed=\"{0}\" cannot go with it: {1}"})
    IOException failure(IOException cause) {
        return new IOException(
                Bundle.Sidecar_failed(name.name(), Problem.of("", cause).cause()), cause);
    }

    /** Whether a local one has an owner beside it, apart from these. */
    boolean servesOthersThan(Collection<Path> leaving) {
        return name.owners().stream()
                .map(path()::resolveSibling)
                .anyMatch(owner -> !leaving.contains(owner) && LocalPaths.exists(owner) && !LocalPaths.isFolder(owner));
    }
}
