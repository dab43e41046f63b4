package org.vitrine.files;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.FileAbility;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.DiskAction;
import org.vitrine.files.disk.FileTrees;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.spi.FileAction;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Problem;

/** Trashes or deletes items, and spares what a guard refuses, together with the folders around it. */
final class Removal {
    /** Removes one item whole. */
    @FunctionalInterface
    interface Remover {
        /** @return false if there is no trash for it */
        boolean remove(Entry item) throws IOException;
    }

    /**
     * What the guards allow of an item.
     *
     * @param parts unless it may go whole, the items in it that may
     */
    private record Verdict(boolean whole, List<Entry> parts) {
        static final Verdict WHOLE = new Verdict(true, List.of());
        static final Verdict SPARED = new Verdict(false, List.of());
    }

    private final OperationRun run;
    private final SidecarFinder sidecars;
    private final FileAction.Kind kind;
    private final Remover remover;
    /** Absent for a deletion, which cannot be taken back. */
    private final @Nullable OperationContext session;

    private Removal(
            OperationRun run,
            SidecarFinder sidecars,
            FileAction.Kind kind,
            Remover remover,
            @Nullable OperationContext session) {
        this.run = run;
        this.sidecars = sidecars;
        this.kind = kind;
        this.remover = remover;
        this.session = session;
    }

    static Removal toTrash(OperationContext session) {
        return new Removal(
                session.run(),
                session.sidecars(),
                FileAction.Kind.TRASH,
                item -> LocalPaths.isLocal(item) && session.changes().trash(LocalPaths.of(item)),
                session);
    }

    /** Needs no journal, so that it can make room on a full disk. */
    static Removal forGood(OperationRun run, Catalog catalog) {

        Remover remover = item -> {
            URI location = LocalPaths.isLocal(item) ? LocalPaths.location(LocalPaths.of(item)) : item.location();
            if (LocalPaths.isLocal(item)) {
                FileTrees.delete(LocalPaths.of(item));
            } else {
                deleteOnServer(item);
            }
            try {
                DiskAction.uninterruptibly(() -> catalog.forget(location));
            } catch (IOException e) {
                run.addFailure(Problem.of(item, e));
            }
            return true;
        };
        return new Removal(run, new SidecarFinder(), FileAction.Kind.DELETE, remover, null);
    }

    /** A file goes only if it is as it was listed, so what someone else has changed meanwhile stays. */
    private static void deleteOnServer(Entry item) throws IOException {
        for (Entry child : item.hasContent() || item.isLink()
                ? List.<Entry>of()
                : Listing.of(item).hidden(true).otherFiles(true).toList()) {
            deleteOnServer(child);
        }
        Entry now = AnyLocation.require(item.location());
        if (item.hasContent()
                && item.size().isPresent()
                && item.modified().isPresent()
                && !AnyLocation.stampOf(item).equals(AnyLocation.stampOf(now))) {
            throw AnyLocation.changed();
        }
        AnyLocation.remove(now);
    }

    void remove(List<Entry> items) {
        run.each(sidecars.owners(OperableEntries.outermost(items)), item -> {
            run.progress(item.name(), 0);
            Verdict verdict = judge(item);
            run.each(verdict.whole() ? List.of(item) : verdict.parts(), part -> {
                run.attempt(FileAction.of(kind, part), () -> {
                    Optional<List<Sidecar>> leaving = sidecarsLeavingWith(part);
                    if (leaving.isEmpty()) {
                        return false;
                    }
                    OperationRun.Attempt removal = () -> removeWith(part, leaving.get());
                    if (session == null ? removal.run() : session.wholly(removal)) {
                        run.addDone(part.location(), null);
                    } else {
                        run.addWithoutTrash(part);
                    }
                    return true;
                });
            });
        });
    }

    /**
     * Trashes an item that is to be replaced, whole or not at all. The caller holds the log.
     *
     * @return false if a guard refused
     */
    @Messages({"# {0} - a name", "Removal.noTrash=\"{0}\" cannot be replaced, because there is no trash for it"})
    boolean makeWay(Entry existing) throws IOException {
        if (!judge(existing).whole()) {
            return false;
        }
        Optional<List<Sidecar>> leaving = sidecarsLeavingWith(existing);
        if (leaving.isEmpty()) {
            return false;
        } else if (!removeWith(existing, leaving.get())) {
            throw new IOException(Bundle.Removal_noTrash(existing.name()));
        }
        return true;
    }

    private Verdict judge(Entry item) {
        FileAction action = FileAction.of(kind, item);
        List<Entry> children = new ArrayList<>();
        List<Problem> unreadable = new ArrayList<>();
        boolean allowed = run.attempt(action, () -> {
            boolean folder = (FileAbility.MODIFY.isOfferedBy(item) && AnyLocation.isOnServer(item))
                    ? !item.hasContent() && !item.isLink()
                    : LocalPaths.isFolder(OperableEntries.modifiable(item));
            if (!run.allows(action)) {
                return false;
            } else if (folder) {
                children.addAll(OperableEntries.children(item, unreadable::add));
            }
            return true;
        });
        if (!allowed) {
            return Verdict.SPARED;
        }
        unreadable.forEach(run::addFailure);
        boolean whole = unreadable.isEmpty();
        List<Entry> parts = new ArrayList<>();
        Set<URI> spared = new HashSet<>();
        Set<URI> staying = new HashSet<>();
        for (Entry child : children) {
            Verdict verdict = judge(child);
            parts.addAll(verdict.whole() ? List.of(child) : verdict.parts());
            if (!verdict.whole()) {
                whole = false;
                spared.add(child.location());
                sidecars.of(child).forEach(kept -> staying.add(kept.entry().location()));
            }
        }
        // An image stays with a sidecar that is spared, and so do its other sidecars.
        for (Entry child : whole ? List.<Entry>of() : children) {
            List<URI> its = sidecars.of(child).stream()
                    .map(sidecar -> sidecar.entry().location())
                    .toList();
            if (its.stream().anyMatch(spared::contains)) {
                staying.add(child.location());
                staying.addAll(its);
            }
        }
        parts.removeIf(part -> staying.contains(part.location()));
        return whole ? Verdict.WHOLE : new Verdict(false, sidecars.owners(parts));
    }

    /** Those that serve no other file. Empty if a guard spares one of them, and so the item too. */
    private Optional<List<Sidecar>> sidecarsLeavingWith(Entry item) throws IOException {
        List<Sidecar> leaving = new ArrayList<>();
        for (Sidecar sidecar : sidecars.of(item)) {
            if (!(LocalPaths.isLocal(item)
                    ? sidecar.servesOthersThan(Set.of(LocalPaths.of(item)))
                    : ServerTransfer.servesOthers(sidecar, AnyLocation.parentOf(item.location()), item.location()))) {
                leaving.add(sidecar);
            }
        }
        for (Sidecar sidecar : leaving) {
            if (!run.allows(FileAction.of(kind, sidecar.entry()))) {
                return Optional.empty();
            }
        }
        return Optional.of(leaving);
    }

    /** @return false if there is no trash for it */
    private boolean removeWith(Entry item, List<Sidecar> leaving) throws IOException {
        run.progress(item.name(), 0);
        if (session != null && !leaving.isEmpty()) {
            session.log().hold();
        }
        if (!removeOne(item)) {
            return false;
        }
        for (Sidecar sidecar : leaving) {
            try {
                DiskAction.uninterruptibly(() -> removeOne(sidecar.entry()));
            } catch (IOException e) {
                if (session != null) {
                    throw sidecar.failure(e);
                }
                run.addFailure(Problem.of(sidecar.entry(), e));
            }
        }
        return true;
    }

    private boolean removeOne(Entry item) throws IOException {
        boolean removed = remover.remove(item);
        if (removed) {
            run.announce(FileAction.of(kind, item));
        }
        return removed;
    }
}
