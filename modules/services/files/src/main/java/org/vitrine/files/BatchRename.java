package org.vitrine.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.files.api.Renaming;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.DiskAction;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.spi.FileAction;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/** Renames all items or none. Those whose names are wanted step aside first, which lets names swap or change case. */
record BatchRename(OperationContext session) {
    static List<Renaming> preview(List<Entry> items, String pattern, int firstNumber) throws IOException {
        NamePattern names = new NamePattern(pattern);
        SidecarFinder sidecars = new SidecarFinder();
        Set<Entry> independent = new HashSet<>(sidecars.owners(OperableEntries.outermost(items)));
        List<Renaming> rows = new ArrayList<>();
        long number = firstNumber;
        for (Entry item : items) {
            try {
                rows.add(new Renaming(
                        item, independent.contains(item) ? names.nameFor(item, number++) : OperableEntries.name(item)));
            } catch (IOException e) {
                Cancellation.check();
                rows.add(new Renaming(
                        item,
                        OperableEntries.name(item),
                        Optional.of(Problem.of(item, e).cause())));
            }
        }
        return items.stream().anyMatch(AnyLocation::isOnServer)
                ? ServerRename.check(rows, sidecars)
                : new RenamePlan(rows, sidecars).rows();
    }

    void rename(List<Renaming> rows) throws IOException {
        OperationRun run = session.run();
        RenamePlan plan = new RenamePlan(rows, session.sidecars());
        for (Renaming row : plan.rows()) {
            row.problem()
                    .ifPresent(cause -> run.addFailure(
                            new Problem(Locations.display(row.item().location()), cause)));
        }
        boolean allowed = run.result().failed().isEmpty();
        for (RenamePlan.Move move : plan.itemMoves()) {
            allowed = allowed && run.attempt(action(move), () -> run.allows(action(move)));
        }
        if (!allowed) {
            return;
        }
        // Copies come first, while their originals are still there.
        List<RenamePlan.Move> moves = Stream.concat(plan.itemMoves().stream(), plan.sidecarMoves().stream())
                .sorted(Comparator.comparing(move -> !move.keepsOriginal()))
                .toList();
        session.log().hold();
        try {
            carryOut(moves);
        } catch (OperationRun.Cancelled e) {
            session.reversal().abandonPast(0);
            throw e;
        }
        session.log().release();
        moves.forEach(move -> run.announce(action(move)));
        plan.itemMoves().forEach(move -> run.addDone(move.item().location(), LocalPaths.location(move.to())));
    }

    private void carryOut(List<RenamePlan.Move> moves) {
        Set<String> wanted = moves.stream()
                .map(move -> FileNameRules.folded(move.to().toString()))
                .collect(Collectors.toSet());
        Map<Path, Path> aside = new HashMap<>();
        for (RenamePlan.Move move : moves) {
            if (!move.keepsOriginal()
                    && wanted.contains(FileNameRules.folded(move.from().toString()))) {
                // Not hidden, so that even after a crash nothing seems lost.
                Path place = move.from()
                        .resolveSibling(FileNameRules.safe(UUID.randomUUID() + " " + LocalPaths.name(move.from())));
                require(move, () -> session.changes().move(move.from(), place, fraction -> {}));
                aside.put(move.from(), place);
            }
        }
        session.run().each(moves, move -> {
            Path from = aside.getOrDefault(move.from(), move.from());
            session.run().progress(move.item().name(), 0);
            if (move.keepsOriginal()) {
                require(move, () -> session.changes().copy(from, move.to(), count -> {}));
            } else {
                require(move, () -> session.changes().move(from, move.to(), fraction -> {}));
            }
        });
    }

    /** Skipping one item would leave the others half renamed, so it ends the batch. */
    private void require(RenamePlan.Move move, DiskAction work) {
        boolean done = session.run().attempt(action(move), () -> {
            work.run();
            return true;
        });
        if (!done) {
            throw new OperationRun.Cancelled();
        }
    }

    private static FileAction action(RenamePlan.Move move) {
        return FileAction.of(
                move.keepsOriginal() ? FileAction.Kind.COPY : FileAction.Kind.MOVE,
                move.item(),
                LocalPaths.location(move.to(), !move.item().hasContent()));
    }
}
