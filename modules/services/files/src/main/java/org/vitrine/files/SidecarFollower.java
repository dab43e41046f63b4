package org.vitrine.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitrine.files.disk.DiskAction;
import org.vitrine.files.disk.FileTrees;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.spi.FileAction;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Brings sidecars to where their images have gone. One that still serves a file stays, and is copied. */
final class SidecarFollower {
    private record Wanted(Sidecar sidecar, Path owner) {}

    private final OperationContext session;
    private final boolean moving;
    private final Map<URI, List<Wanted>> wanted = new LinkedHashMap<>();

    SidecarFollower(OperationContext session, boolean moving) {
        this.session = session;
        this.moving = moving;
    }

    /** Notes that an owner of these sidecars has arrived at a place. */
    void add(List<Sidecar> sidecars, Path owner) {
        for (Sidecar sidecar : sidecars) {
            wanted.computeIfAbsent(sidecar.entry().location(), first -> new ArrayList<>())
                    .add(new Wanted(sidecar, owner));
        }
    }

    /** Runs even when the operation is being cancelled, since the images have gone already. */
    void follow() {
        for (List<Wanted> places : wanted.values()) {
            Sidecar sidecar = places.get(0).sidecar();
            boolean leaves = moving
                    && !sidecar.servesOthersThan(Set.of())
                    && places.stream()
                            .noneMatch(place -> sidecar.beside(place.owner()).equals(sidecar.path()));
            for (int i = 0; i < places.size(); i++) {
                Wanted place = places.get(i);
                boolean takesOriginal = leaves && i == places.size() - 1;
                try {
                    DiskAction.uninterruptibly(() -> bring(place.sidecar(), place.owner(), takesOriginal));
                } catch (IOException e) {
                    session.run().addFailure(Problem.of(sidecar.entry(), e));
                }
            }
        }
    }

    private void bring(Sidecar sidecar, Path owner, boolean takesOriginal) throws IOException {
        Entry entry = sidecar.entry();
        boolean local = LocalPaths.isLocal(entry);
        Path place = sidecar.beside(owner);
        if (local && place.equals(sidecar.path())) {
            return;
        } else if (local && FileTrees.areTwins(sidecar.path(), place)) {
            if (takesOriginal) {
                session.changes().discard(sidecar.path(), place);
                session.run().announce(FileAction.of(FileAction.Kind.MOVE, entry, LocalPaths.location(place)));
            }
            return;
        } else if (LocalPaths.exists(place)) {
            place = sidecar.besideOnly(owner);
        }
        FileAction action = FileAction.of(
                takesOriginal ? FileAction.Kind.MOVE : FileAction.Kind.COPY, entry, LocalPaths.location(place));
        if (!moving && !session.run().allows(action)) {
            return;
        } else if (takesOriginal) {
            session.changes().move(sidecar.path(), place, fraction -> {});
        } else if (local) {
            session.changes().copy(sidecar.path(), place, count -> {});
        } else {
            session.changes().fetch(entry, place, count -> {});
        }
        session.run().announce(action);
    }
}
