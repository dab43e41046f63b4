package org.vitrine.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.disk.Copies;
import org.vitrine.files.disk.FileTrees;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.journal.JournalledChanges;
import org.vitrine.files.spi.FileAction;
import org.vitrine.source.api.Entry;

/** One copy, move or link of items to new places. */
final class FileTransfer {
    // A server can invent new folders for ever.
    private static final int MAX_REMOTE_DEPTH = 64;
    private static final int MAX_REMOTE_FOLDERS = 10_000;

    private final OperationContext session;
    private final OperationRun run;
    private final FileAction.Kind kind;
    private final ConflictResolver conflicts;
    private final SidecarFollower follower;
    private final Set<Path> fetched = new HashSet<>();
    private final Deque<URI> entered = new ArrayDeque<>();
    private int remoteFolders;

    FileTransfer(OperationContext session, FileAction.Kind kind) {
        this.session = session;
        this.kind = kind;
        run = session.run();
        conflicts = new ConflictResolver(session);
        follower = new SidecarFollower(session, kind == FileAction.Kind.MOVE);
    }

    void into(Path folder, List<Entry> items) {
        place(items, item -> OperableEntries.placeIn(folder, item));
    }

    void place(List<Entry> items, Function<Entry, Path> wanted) {
        run.each(session.sidecars().owners(items), item -> {
            Path place = wanted.apply(item);
            FileAction action = FileAction.of(kind, item, LocalPaths.location(place, !item.hasContent()));
            run.attempt(action, () -> transfer(action, place));
        });
    }

    private boolean transfer(FileAction action, Path wanted) throws IOException {
        Entry item = action.item();
        run.progress(item.name(), 0);
        boolean local = kind != FileAction.Kind.COPY || LocalPaths.isLocal(item);
        boolean inPlace = local && checkSource(item, wanted);
        if ((inPlace && kind == FileAction.Kind.MOVE) || !run.allows(action)) {
            return false;
        }
        boolean byChildren = kind != FileAction.Kind.MOVE && OperableEntries.isCopiedAsFolder(item);
        List<Entry> children = byChildren ? list(action) : List.of();
        List<Sidecar> sidecars = session.sidecars().of(item);
        if (!follower.mayFollow(sidecars, wanted)) {
            return false;
        }
        boolean numbered = inPlace || (!local && fetched.contains(wanted));
        boolean joins = byChildren && !numbered && LocalPaths.isFolder(wanted);
        Optional<Path> place = joins ? Optional.of(wanted) : arrive(item, sidecars, wanted, numbered, byChildren);
        if (place.isEmpty()) {
            return false;
        }
        URI location = LocalPaths.location(place.get());
        if (joins) {
            run.announce(FileAction.of(kind, item, location));
        }
        if (entered.isEmpty()) {
            run.addDone(item.location(), location);
        }
        if (byChildren) {
            entered.push(item.location());
            try {
                into(place.get(), children);
            } finally {
                entered.pop();
            }
            if (!joins) {
                Copies.keepTime(item, place.get());
            }
        }
        return true;
    }

    /** @return whether the item is at the wanted place already */
    @Messages("FileTransfer.intoItself=a folder cannot be put into itself")
    private static boolean checkSource(Entry item, Path wanted) throws IOException {
        Path source = OperableEntries.modifiable(item);
        if (LocalPaths.isFolder(source)
                && LocalPaths.parent(wanted).toRealPath().startsWith(source.toRealPath())) {
            throw new IOException(Bundle.FileTransfer_intoItself());
        }
        return LocalPaths.exists(wanted) && FileTrees.isOneItem(source, wanted);
    }

    @Messages({
        "# {0} - depth",
        "# {1} - folders",
        "FileTransfer.endless=the gallery is past the limit of {0} folders deep or {1} folders",
        "FileTransfer.loop=the gallery contains itself"
    })
    private List<Entry> list(FileAction action) throws IOException {
        Entry folder = action.item();
        if (entered.contains(folder.location())) {
            throw new IOException(Bundle.FileTransfer_loop());
        } else if (folder.isRemote() && (entered.size() >= MAX_REMOTE_DEPTH || ++remoteFolders > MAX_REMOTE_FOLDERS)) {
            throw new IOException(Bundle.FileTransfer_endless(MAX_REMOTE_DEPTH, MAX_REMOTE_FOLDERS));
        }
        return OperableEntries.childrenToCopy(folder, run::addFailure);
    }

    /** The item arrives with all its sidecars, or else none does, and what they were to replace comes back. */
    private Optional<Path> arrive(Entry item, List<Sidecar> sidecars, Path wanted, boolean numbered, boolean asFolder)
            throws IOException {
        List<Path> arrived = new ArrayList<>();
        session.wholly(() -> {
            Optional<Path> place = numbered
                    ? Optional.of(ConflictResolver.numbered(item, sidecars, wanted))
                    : conflicts.settle(item, sidecars, wanted);
            if (place.isEmpty()) {
                return false;
            } else if (!sidecars.isEmpty()) {
                session.log().hold();
            }
            write(item, place.get(), asFolder);
            run.announce(FileAction.of(kind, item, LocalPaths.location(place.get())));
            follower.follow(sidecars, place.get());
            return arrived.add(place.get());
        });
        return arrived.stream().findFirst();
    }

    private void write(Entry item, Path place, boolean asFolder) throws IOException {
        JournalledChanges changes = session.changes();
        AtomicLong written = new AtomicLong();
        double size = Math.max(1, item.size().orElse(Long.MAX_VALUE));
        LongConsumer progress = count -> run.progress(item.name(), written.addAndGet(count) / size);
        if (!LocalPaths.isLocal(item)) {
            if (asFolder) {
                changes.newFolder(place);
            } else {
                changes.fetch(item, place, progress);
            }
            fetched.add(place);
        } else if (asFolder) {
            changes.newFolder(place);
            Copies.keepPrivacy(LocalPaths.of(item), place);
        } else if (kind == FileAction.Kind.MOVE) {
            changes.move(LocalPaths.of(item), place, fraction -> run.progress(item.name(), fraction));
        } else if (kind == FileAction.Kind.LINK) {
            changes.link(LocalPaths.of(item), place);
        } else {
            changes.copy(LocalPaths.of(item), place, progress);
        }
    }
}
