package org.vitrine.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.vitrine.files.disk.DiskAction;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.spi.FileAction;
import org.vitrine.source.api.Entry;

/** Brings sidecars to where their image has gone. One that still serves a file stays, and is copied. */
record SidecarFollower(OperationContext session, boolean moving) {
    /** Whether the guards let all of them go to an owner's new place. A move is asked about once, for the owner. */
    boolean mayFollow(List<Sidecar> sidecars, Path owner) throws IOException {
        for (Sidecar sidecar : moving ? List.<Sidecar>of() : sidecars) {
            URI place = LocalPaths.location(sidecar.beside(owner));
            if (!session.run().allows(FileAction.of(FileAction.Kind.COPY, sidecar.entry(), place))) {
                return false;
            }
        }
        return true;
    }

    /** Goes on even when the operation is being cancelled, since the image has gone already. */
    void follow(List<Sidecar> sidecars, Path owner) throws IOException {
        for (Sidecar sidecar : sidecars) {
            boolean leaves = moving && !sidecar.servesOthersThan(Set.of(owner));
            try {
                DiskAction.uninterruptibly(() -> bring(sidecar, owner, leaves));
            } catch (IOException e) {
                throw sidecar.failure(e);
            }
        }
    }

    private void bring(Sidecar sidecar, Path owner, boolean takesOriginal) throws IOException {
        Entry entry = sidecar.entry();
        boolean local = LocalPaths.isLocal(entry);
        Path place = sidecar.beside(owner);
        if (sidecar.isAt(place)) {
            return;
        } else if (sidecar.hasTwinAt(place)) {
            if (takesOriginal) {
                session.changes().discard(sidecar.path(), place);
                session.run().announce(FileAction.of(FileAction.Kind.MOVE, entry, LocalPaths.location(place)));
            }
            return;
        } else if (LocalPaths.exists(place)) {
            place = sidecar.besideOnly(owner);
        }
        if (takesOriginal) {
            session.changes().move(sidecar.path(), place, fraction -> {});
        } else if (local) {
            session.changes().copy(sidecar.path(), place, count -> {});
        } else {
            session.changes().fetch(entry, place, count -> {});
        }
        FileAction.Kind kind = takesOriginal ? FileAction.Kind.MOVE : FileAction.Kind.COPY;
        session.run().announce(FileAction.of(kind, entry, LocalPaths.location(place)));
    }
}
