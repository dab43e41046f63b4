package org.vitrine.files;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.companions.BaseName;
import org.vitrine.files.api.Renaming;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.Moves;
import org.vitrine.files.spi.FileAction;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/** Renames all items on a server or none. Where a name is wanted that one of them has, all step aside first. */
record ServerRename(OperationContext session) {
    /** The rows with their problems. Changes nothing. */
    @Messages("ServerRename.folder=its store cannot rename a folder in one step; rename it by itself")
    static List<Renaming> check(List<Renaming> rows, SidecarFinder sidecars) throws IOException {
        Set<URI> leaving = new HashSet<>();
        for (Renaming row : changing(rows)) {
            leaving.add(row.item().location());
            sidecars.of(row.item())
                    .forEach(sidecar -> leaving.add(sidecar.entry().location()));
        }
        Map<String, Long> claims =
                rows.stream().collect(Collectors.groupingBy(ServerRename::foldedTarget, Collectors.counting()));
        Set<Entry> independent = new HashSet<>(sidecars.owners(
                OperableEntries.outermost(rows.stream().map(Renaming::item).toList())));
        List<Renaming> checked = new ArrayList<>();
        for (Renaming row : rows) {
            try {
                if (row.problem().isEmpty() && !row.name().equals(row.item().name())) {
                    FileNameRules.check(row.name());
                    URI folder = AnyLocation.parentOf(row.item().location());
                    Optional<Entry> taken = ServerNames.obstacle(sidecars.of(row.item()), folder, row.name());
                    if (!independent.contains(row.item())) {
                        throw new IOException(Bundle.RenamePlan_dependent());
                    } else if (claims.getOrDefault(foldedTarget(row), 0L) > 1) {
                        throw new IOException(Bundle.RenamePlan_collision(row.name()));
                    } else if (!row.item().hasContent() && !ServerTransfer.canRename(row.item(), folder)) {
                        throw new IOException(Bundle.ServerRename_folder());
                    } else if (taken.isPresent()
                            && !leaving.contains(taken.get().location())
                            && !row.name().equalsIgnoreCase(row.item().name())) {
                        throw Moves.taken(taken.get().name());
                    }
                }
                checked.add(row);
            } catch (IOException e) {
                Cancellation.check();
                checked.add(new Renaming(
                        row.item(),
                        row.name(),
                        Optional.of(Problem.of(row.item(), e).cause())));
            }
        }
        return checked;
    }

    void rename(List<Renaming> given) throws IOException {
        OperationRun run = session.run();
        for (Renaming row : check(given, session.sidecars())) {
            row.problem()
                    .ifPresent(cause -> run.addFailure(
                            new Problem(Locations.display(row.item().location()), cause)));
        }
        List<Renaming> rows = changing(given);
        boolean allowed = run.result().failed().isEmpty();
        for (Renaming row : rows) {
            FileAction action = FileAction.of(FileAction.Kind.MOVE, row.item(), targetOf(row));
            allowed = allowed && run.attempt(action, () -> run.allows(action));
        }
        if (allowed && session.wholly(() -> carryOut(rows))) {
            for (Renaming row : rows) {
                run.addDone(row.item().location(), targetOf(row));
            }
        }
    }

    private boolean carryOut(List<Renaming> rows) throws IOException {
        session.log().hold();
        Set<String> stems = rows.stream()
                .map(row -> FileNameRules.folded(BaseName.of(row.item().name())))
                .collect(Collectors.toSet());
        if (rows.stream().noneMatch(row -> stems.contains(FileNameRules.folded(BaseName.of(row.name()))))) {
            moveAll(rows);
            return true;
        }
        String token = UUID.randomUUID() + " ";
        List<Entry> aside = moveAll(rows.stream()
                .map(row -> new Renaming(
                        row.item(), FileNameRules.safe(token + row.item().name())))
                .toList());
        moveAll(IntStream.range(0, rows.size())
                .mapToObj(
                        index -> new Renaming(aside.get(index), rows.get(index).name()))
                .toList());
        return true;
    }

    private List<Entry> moveAll(List<Renaming> rows) throws IOException {
        ServerTransfer transfer = new ServerTransfer(session, FileAction.Kind.MOVE);
        SidecarFinder sidecars = new SidecarFinder();
        List<Entry> moved = new ArrayList<>();
        for (Renaming row : rows) {
            session.run().progress(row.name(), (double) moved.size() / rows.size());
            Entry item = AnyLocation.require(row.item().location());
            moved.add(AnyLocation.require(transfer.bring(
                    item, sidecars.of(item), AnyLocation.parentOf(item.location()), row.name(), !item.hasContent())));
        }
        return moved;
    }

    private static List<Renaming> changing(List<Renaming> rows) {
        return rows.stream()
                .filter(row -> !row.name().equals(row.item().name()))
                .toList();
    }

    private static URI targetOf(Renaming row) throws IOException {
        return AnyLocation.childOf(
                AnyLocation.parentOf(row.item().location()),
                row.name(),
                !row.item().hasContent());
    }

    private static String foldedTarget(Renaming row) {
        return Locations.parent(row.item().location()) + FileNameRules.folded(row.name());
    }
}
