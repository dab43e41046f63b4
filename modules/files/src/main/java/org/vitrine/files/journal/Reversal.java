package org.vitrine.files.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.Marks;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.disk.Scratch;
import org.vitrine.files.disk.Trees;
import org.vitrine.files.disk.Work;
import org.vitrine.files.trash.Trash;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;

/** Takes back the steps of a log, latest first. */
public final class Reversal {
    /** Hears of each step that is taken back. */
    @FunctionalInterface
    public interface Observer {
        /**
         * @param from where the item is; empty if it is made anew
         * @param to where it goes; empty if it is removed
         * @param work takes the step back, and must be run
         */
        void reversing(Optional<Path> from, Optional<Path> to, Work work) throws IOException;
    }

    private final Log log;
    private final Changes changes;

    public Reversal(Log log, Trash trash) {
        this.log = log;
        changes = new Changes(log, trash, true);
    }

    /** Why the steps past a depth cannot all be taken back. Changes nothing. */
    public Optional<Problem> obstacle(int depth) throws IOException {
        Forecast forecast = new Forecast();
        for (int i = log.depth() - 1; i >= depth; i--) {
            Optional<Problem> obstacle = forecast.obstacle(log.history().taken().get(i));
            if (obstacle.isPresent()) {
                return obstacle;
            }
        }
        return Optional.empty();
    }

    /** Takes back what a failure left half done, whatever interrupts come. */
    public void backTo(int depth) throws IOException {
        backTo(depth, (from, to, work) -> work.run());
    }

    /** Takes back the latest step, and those that form a group with it. Only a lone step can be interrupted. */
    public void backOneGroup(Observer observer) throws IOException {
        List<History.Taken> taken = log.history().taken();
        int start = taken.size() - 1;
        while (taken.get(start).joined()) {
            start--;
        }
        if (start == taken.size() - 1) {
            backOneStep(observer);
        } else {
            log.holdAt(start);
            backTo(start, observer);
            log.release();
        }
    }

    private void backTo(int depth, Observer observer) throws IOException {
        Work.uninterruptibly(() -> {
            while (log.depth() > depth) {
                backOneStep(observer);
            }
        });
    }

    private void backOneStep(Observer observer) throws IOException {
        Step step = log.history().taken().get(log.depth() - 1).step();
        Optional<Path> path = Optional.of(step.path());
        if (step instanceof Step.Move move) {
            Step.Route route = move.route() == Step.Route.TRASH ? Step.Route.RESTORE : Step.Route.MOVE;
            Step.Move back = new Step.Move(
                    route, /* from= */ move.path(), /* path= */ move.from(), Scratch.fresh(), move.receipt());
            observer.reversing(
                    path.filter(from -> route == Step.Route.MOVE),
                    Optional.of(move.from()),
                    () -> changes.move(back, fraction -> {}));
        } else if (step instanceof Step.Copy copy) {
            observer.reversing(path, Optional.empty(), () -> remove(copy));
        } else if (step instanceof Step.Discard discard) {
            observer.reversing(
                    Optional.empty(), path, () -> changes.copy(discard.twin().orElseThrow(), step.path(), count -> {}));
        } else {
            observer.reversing(path, Optional.empty(), () -> changes.discardEmptyFolder(step.path()));
        }
    }

    /** A copy is deleted only if its original still holds all that it does. */
    @Messages({
        "# {0} - a path",
        "Reversal.lastCopy={0} may be the only copy of its picture or its marks, and its drive has no trash"
    })
    private void remove(Step.Copy copy) throws IOException {
        if (LocalPaths.isLocal(copy.origin())
                && Trees.areTwins(copy.path(), Path.of(copy.origin()))
                && !hasOwnMarks(copy)) {
            changes.discard(copy.path(), Path.of(copy.origin()));
        } else if (!changes.trash(copy.path())) {
            throw new IOException(Bundle.Reversal_lastCopy(copy.path()));
        }
    }

    private boolean hasOwnMarks(Step.Copy copy) throws IOException {
        if (Files.isSymbolicLink(copy.path())) {
            return false;
        }
        Marks marks = log.catalog().read(Sources.resolve(LocalPaths.location(copy.path())));
        return !marks.equals(Marks.NONE) && !marks.equals(log.catalog().read(Sources.resolve(copy.origin())));
    }
}
