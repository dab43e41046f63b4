package org.vitrine.files.journal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.disk.DiskAction;
import org.vitrine.files.disk.FileTrees;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.disk.ScratchNames;
import org.vitrine.files.disk.UntidyFailure;
import org.vitrine.files.trash.Trash;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;

/** Takes back the steps of a log, latest first. */
public final class StepReversal {
    /** Hears of each step that is taken back. */
    @FunctionalInterface
    public interface Observer {
        /**
         * @param from where the item is; empty if it is made anew
         * @param to where it goes; empty if it is removed
         * @param work takes the step back, and must be run
         */
        void reversing(Optional<URI> from, Optional<URI> to, DiskAction work) throws IOException;
    }

    private final OperationLog log;
    private final JournalledChanges changes;
    private final JournalledChanges forwards;
    private final ServerReversal onServers;

    public StepReversal(OperationLog log, Trash trash) {
        this.log = log;
        changes = new JournalledChanges(log, trash, true);
        forwards = new JournalledChanges(log, trash);
        onServers = new ServerReversal(log, trash);
    }

    /** Why the steps past a depth cannot all be taken back. Changes nothing. */
    public Optional<Problem> obstacle(int depth) throws IOException {
        UndoDryRun dryRun = new UndoDryRun();
        for (int i = log.depth() - 1; i >= depth; i--) {
            Optional<Problem> obstacle = dryRun.obstacle(log.history().taken().get(i));
            if (obstacle.isPresent()) {
                return obstacle;
            }
        }
        return Optional.empty();
    }

    /** Takes back what has just failed halfway. Its copies are nobody's yet, so they need no trash, nor room in one. */
    public void abandonPast(int depth) throws IOException {
        DiskAction.uninterruptibly(() -> {
            if (log.history().inDoubt().isPresent()) {
                log.settle();
            }
            while (log.depth() > depth) {
                if (log.history().taken().get(log.depth() - 1).step() instanceof DiskStep.Copy copy) {
                    changes.discard(
                            copy.path(), LocalPaths.isLocal(copy.origin()) ? Path.of(copy.origin()) : copy.path());
                } else {
                    backOneStep((from, to, work) -> work.run());
                }
            }
        });
    }

    /** Takes back what a crash left half done, whatever interrupts come. */
    void backTo(int depth) throws IOException {
        backTo(depth, (from, to, work) -> work.run());
    }

    /** Takes back the latest step, and those that form a group with it. Only a lone step can be interrupted. */
    public void backOneGroup(Observer observer) throws IOException {
        List<LogState.Taken> taken = log.history().taken();
        int start = taken.size() - 1;
        while (taken.get(start).joined()) {
            start--;
        }
        if (start == taken.size() - 1) {
            backOneStep(observer);
        } else {
            List<LogState.Taken> before = List.copyOf(taken.subList(start, taken.size()));
            log.holdAt(start);
            try {
                backTo(start, observer);
            } catch (IOException e) {
                int first = start;
                throw UntidyFailure.unlessTidied(e, () -> DiskAction.uninterruptibly(() -> rejoin(before, first)));
            }
            log.release();
        }
    }

    /** Takes again the steps of a group that could be taken back only in part. Failing that, recovery undoes the rest. */
    private void rejoin(List<LogState.Taken> group, int start) throws IOException {
        log.settle();
        for (LogState.Taken taken : group.subList(log.depth() - start, group.size())) {
            JournalStep step = taken.step();
            if (step instanceof ServerStep onServer) {
                onServers.takeAgain(onServer);
            } else if (step instanceof DiskStep.Move move && move.route() == DiskStep.Route.TRASH) {
                forwards.trash(move.from());
            } else if (step instanceof DiskStep.Move move) {
                forwards.move(move.from(), move.path(), fraction -> {});
            } else if (step instanceof DiskStep.Copy copy && LocalPaths.isLocal(copy.origin())) {
                forwards.copy(Path.of(copy.origin()), copy.path(), count -> {});
            } else if (step instanceof DiskStep.Copy copy) {
                forwards.fetch(Sources.resolve(copy.origin()), copy.path(), count -> {});
            } else if (step instanceof DiskStep.Discard discard) {
                forwards.discard(discard.path(), discard.twin().orElseThrow());
            } else {
                forwards.newFolder(((DiskStep) step).path());
            }
        }
        log.release();
    }

    private void backTo(int depth, Observer observer) throws IOException {
        DiskAction.uninterruptibly(() -> {
            while (log.depth() > depth) {
                backOneStep(observer);
            }
        });
    }

    private void backOneStep(Observer observer) throws IOException {
        JournalStep step = log.history().taken().get(log.depth() - 1).step();
        if (step instanceof ServerStep onServer) {
            onServers.takeBack(onServer, observer);
        } else {
            takeBack((DiskStep) step, observer);
        }
    }

    private void takeBack(DiskStep step, Observer observer) throws IOException {
        boolean folder = LocalPaths.isFolder(step.path());
        Optional<URI> path = Optional.of(LocalPaths.location(step.path(), folder));
        if (step instanceof DiskStep.Move move) {
            DiskStep.Route route = move.route() == DiskStep.Route.TRASH ? DiskStep.Route.RESTORE : DiskStep.Route.MOVE;
            DiskStep.Move back = new DiskStep.Move(
                    route, /* from= */ move.path(), /* path= */ move.from(), ScratchNames.fresh(), move.receipt());
            observer.reversing(
                    path.filter(from -> route == DiskStep.Route.MOVE),
                    Optional.of(LocalPaths.location(move.from(), folder)),
                    () -> changes.move(back, fraction -> {}));
        } else if (step instanceof DiskStep.Copy copy) {
            observer.reversing(path, Optional.empty(), () -> remove(copy));
        } else if (step instanceof DiskStep.Discard discard) {
            observer.reversing(
                    Optional.empty(), path, () -> changes.copy(discard.twin().orElseThrow(), step.path(), count -> {}));
        } else {
            observer.reversing(path, Optional.empty(), () -> changes.discardEmptyFolder(step.path()));
        }
    }

    /** A copy is deleted only if its original still holds all that it does. */
    @Messages({
        "# {0} - a path",
        "StepReversal.lastCopy={0} may be the only copy of its picture or its marks, and its drive has no trash"
    })
    private void remove(DiskStep.Copy copy) throws IOException {
        if (LocalPaths.isLocal(copy.origin())
                && FileTrees.areTwins(copy.path(), Path.of(copy.origin()))
                && !hasOwnMarks(copy)) {
            changes.discard(copy.path(), Path.of(copy.origin()));
        } else if (!changes.trash(copy.path())) {
            throw new IOException(Bundle.StepReversal_lastCopy(copy.path()));
        }
    }

    private boolean hasOwnMarks(DiskStep.Copy copy) throws IOException {
        if (Files.isSymbolicLink(copy.path())) {
            return false;
        }
        Marks marks = log.catalog().read(Sources.resolve(LocalPaths.location(copy.path())));
        return !marks.equals(Marks.NONE) && !marks.equals(log.catalog().read(Sources.resolve(copy.origin())));
    }
}
