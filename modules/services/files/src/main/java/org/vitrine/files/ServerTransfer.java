package org.vitrine.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.FileAbility;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.Moves;
import org.vitrine.files.spi.FileAction;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;

/** One copy or move that changes something on a server. A move removes an original only once its copy has been compared. */
final class ServerTransfer {
    private static final int MAX_DEPTH = 64;

    private final OperationContext session;
    private final OperationRun run;
    private final FileAction.Kind kind;
    private final boolean moving;
    private int depth;

    ServerTransfer(OperationContext session, FileAction.Kind kind) {
        this.session = session;
        this.kind = kind;
        run = session.run();
        moving = kind == FileAction.Kind.MOVE;
    }

    void into(URI folder, List<Entry> items) {
        run.each(
                session.sidecars().owners(items),
                item -> place(item, folder, FileNameRules.safe(OperableEntries.name(item))));
    }

    void place(Entry item, URI folder, String name) {
        try {
            FileAction action = FileAction.of(kind, item, AnyLocation.childOf(folder, name, !item.hasContent()));
            run.attempt(action, () -> transfer(action, folder, name));
        } catch (IOException | InvalidPathException e) {
            run.addFailure(Problem.of(item, e));
        }
    }

    @Messages({
        "ServerTransfer.link=it is a link, which cannot be taken to or from a server",
        "# {0} - the limit",
        "ServerTransfer.tooDeep=it is past the limit of {0} folders deep"
    })
    private boolean transfer(FileAction action, URI folder, String wanted) throws IOException {
        Entry item = current(action.item());
        run.progress(item.name(), 0);
        URI target = action.target().orElseThrow();
        boolean inPlace = target.equals(item.location());
        boolean asFolder = OperableEntries.isCopiedAsFolder(action.item());
        boolean renames = moving && canRename(item, target);
        if (asFolder && !inPlace && target.toString().startsWith(item.location().toString())) {
            throw new IOException(Bundle.FileTransfer_intoItself());
        } else if (item.isLink() && !renames && (moving || !item.hasContent())) {
            throw new IOException(Bundle.ServerTransfer_link());
        } else if (depth >= MAX_DEPTH) {
            throw new IOException(Bundle.ServerTransfer_tooDeep(MAX_DEPTH));
        }
        List<Sidecar> sidecars = session.sidecars().of(action.item());
        // As on a disk, a move is asked about once.
        if ((inPlace && moving) || (!(moving && depth > 0) && !allows(action, sidecars, folder, wanted))) {
            return false;
        }
        List<Entry> children =
                asFolder && !renames ? OperableEntries.childrenToCopy(action.item(), run::addFailure) : List.of();
        boolean joins = asFolder
                && !moving
                && !inPlace
                && ServerNames.at(folder, wanted)
                        .filter(there -> !there.hasContent())
                        .isPresent();
        List<URI> arrived = new ArrayList<>(joins ? List.of(target) : List.of());
        if (!joins
                && !session.wholly(() -> {
                    Optional<String> name = inPlace
                            ? Optional.of(FileNameRules.numbered(
                                    wanted, ServerNames.freeNumber(item, sidecars, folder, wanted, 2), asFolder))
                            : new ServerNames(session).settle(item, sidecars, folder, wanted);
                    return name.isPresent() && arrived.add(bring(item, sidecars, folder, name.get(), asFolder));
                })) {
            return false;
        }
        if (depth == 0) {
            run.addDone(item.location(), arrived.get(0));
        }
        if (asFolder && !renames) {
            fill(item, children, arrived.get(0));
        }
        return true;
    }

    /** An item that is to be removed is read afresh, so that what is copied is what goes. */
    private Entry current(Entry listed) throws IOException {
        if (moving && !FileAbility.MODIFY.isOfferedBy(listed)) {
            throw new IOException(Bundle.OperableEntries_readOnly());
        } else if (!FileAbility.MODIFY.isOfferedBy(listed)) {
            return listed;
        }
        return AnyLocation.require(listed.location()).toBuilder()
                .contentType(listed.contentType().orElse(null))
                .build();
    }

    private boolean allows(FileAction action, List<Sidecar> sidecars, URI folder, String name) throws IOException {
        boolean allowed = run.allows(action);
        for (Sidecar sidecar : moving ? List.<Sidecar>of() : sidecars) {
            allowed = allowed
                    && run.allows(FileAction.of(
                            kind,
                            sidecar.entry(),
                            AnyLocation.childOf(folder, sidecar.name().following(name), false)));
        }
        return allowed;
    }

    private void fill(Entry folder, List<Entry> children, URI copy) throws IOException {
        int failures = run.result().failed().size();
        depth++;
        try {
            into(copy, children);
        } finally {
            depth--;
        }
        if (moving && run.result().failed().size() == failures) {
            session.serverChanges().withdrawEmptyFolder(folder);
        }
    }

    /** Takes one item to a free name, with its sidecars but without a folder's contents, unless it can be renamed. */
    URI bring(Entry item, List<Sidecar> sidecars, URI folder, String name, boolean asFolder) throws IOException {
        URI place = AnyLocation.childOf(folder, name, asFolder);
        // A crash between a copy and the removal of its original takes both back.
        if (!sidecars.isEmpty() || (moving && !canRename(item, place))) {
            session.log().hold();
        }
        if (asFolder && !(moving && canRename(item, place))) {
            session.serverChanges().newFolder(place);
            run.announce(FileAction.of(kind, item, place));
        } else {
            carry(item, place, moving);
        }
        for (Sidecar sidecar : sidecars) {
            try {
                follow(sidecar, folder, name);
            } catch (IOException e) {
                throw sidecar.failure(e);
            }
        }
        return place;
    }

    private void follow(Sidecar sidecar, URI folder, String owner) throws IOException {
        Entry file = current(sidecar.entry());
        boolean leaves = moving
                && !servesOthers(
                        sidecar, AnyLocation.parentOf(file.location()), AnyLocation.childOf(folder, owner, false));
        for (String name :
                List.of(sidecar.name().following(owner), sidecar.name().followingOnly(owner))) {
            Optional<Entry> there = ServerNames.at(folder, name);
            if (there.isEmpty()) {
                carry(file, AnyLocation.childOf(folder, name, false), leaves);
                return;
            } else if (there.get().location().equals(file.location())) {
                return;
            } else if (AnyLocation.areTwins(file, there.get())) {
                if (leaves) {
                    session.serverChanges().withdraw(file, there.get().location());
                }
                return;
            }
        }
        throw Moves.taken(sidecar.name().followingOnly(owner));
    }

    static boolean servesOthers(Sidecar sidecar, URI folder, URI apartFrom) throws IOException {
        for (String owner : sidecar.name().owners()) {
            if (ServerNames.at(folder, owner)
                    .filter(other -> other.hasContent() && !other.location().equals(apartFrom))
                    .isPresent()) {
                return true;
            }
        }
        return false;
    }

    private void carry(Entry item, URI place, boolean takesOriginal) throws IOException {
        if (takesOriginal && canRename(item, place)) {
            session.serverChanges().rename(item, place);
        } else {
            AtomicLong written = new AtomicLong();
            double size = Math.max(1, item.size().orElse(Long.MAX_VALUE));
            session.serverChanges()
                    .copy(item, place, count -> run.progress(item.name(), written.addAndGet(count) / size));
            if (takesOriginal) {
                session.serverChanges().withdraw(item, place);
            }
        }
        run.announce(FileAction.of(takesOriginal ? FileAction.Kind.MOVE : FileAction.Kind.COPY, item, place));
    }

    static boolean canRename(Entry item, URI place) {
        return Objects.equals(item.location().getScheme(), place.getScheme())
                && Sources.writerFor(item.location())
                        .filter(writer -> writer.canRename(item.location(), place))
                        .isPresent();
    }
}
