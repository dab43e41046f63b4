package org.vitrine.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.disk.Moves;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Cancellation;

/** Finds a free name for an item and its sidecars in any folder, asking the supervisor where the wanted one is taken. */
record ServerNames(OperationContext session) {
    /** @return empty if the item is to be skipped */
    Optional<String> settle(Entry item, List<Sidecar> sidecars, URI folder, String wanted) throws IOException {
        for (Optional<Entry> taken = obstacle(sidecars, folder, wanted);
                taken.isPresent();
                taken = obstacle(sidecars, folder, wanted)) {
            Entry existing = taken.get();
            switch (session.run().conflict(item, withItsKind(existing))) {
                case SKIP -> {
                    return Optional.empty();
                }
                case KEEP_BOTH -> {
                    return Optional.of(FileNameRules.numbered(
                            wanted, freeNumber(item, sidecars, folder, wanted, 2), !item.hasContent()));
                }
                case FAIL -> throw Moves.taken(existing.name());
                case REPLACE -> {
                    if (!LocalPaths.isLocal(existing)) {
                        throw new IOException(Bundle.Removal_noTrash(existing.name()));
                    } else if (!existing.name().equals(wanted)) {
                        throw Moves.taken(existing.name());
                    }
                    session.log().hold();
                    if (!Removal.toTrash(session).makeWay(existing)) {
                        return Optional.empty();
                    }
                }
            }
        }
        return Optional.of(wanted);
    }

    /** The first number from one on with which the name is free, for the sidecars too. 1 stands for the name itself. */
    static int freeNumber(Entry item, List<Sidecar> sidecars, URI folder, String wanted, int first) throws IOException {
        int number = first;
        while (obstacle(sidecars, folder, FileNameRules.numbered(wanted, number, !item.hasContent()))
                .isPresent()) {
            number++;
        }
        return number;
    }

    /** What has the name, or the name that a sidecar needs without being that sidecar or its twin. */
    static Optional<Entry> obstacle(List<Sidecar> sidecars, URI folder, String name) throws IOException {
        Optional<Entry> taken = at(folder, name);
        for (Sidecar sidecar : taken.isPresent() ? List.<Sidecar>of() : sidecars) {
            Optional<Entry> there = at(folder, sidecar.name().followingOnly(name));
            if (there.isPresent() && !AnyLocation.areTwins(sidecar.entry(), there.get())) {
                return there;
            }
        }
        return taken;
    }

    static Optional<Entry> at(URI folder, String name) throws IOException {
        URI location = AnyLocation.childOf(folder, name, false);
        return LocalPaths.isLocal(location)
                ? Optional.of(Path.of(location)).filter(LocalPaths::exists).map(OperableEntries::at)
                : AnyLocation.find(location);
    }

    /** A writer does not tell a picture from another file, and the user is to see it. */
    private static Entry withItsKind(Entry found) throws InterruptedIOException {
        try {
            return AnyLocation.isOnServer(found) ? Sources.resolve(found.location()) : found;
        } catch (IOException unreadable) {
            Cancellation.check();
            return found;
        }
    }
}
