package org.vitrine.files;

import java.io.IOException;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.journal.JournalledChanges;
import org.vitrine.files.journal.OperationLog;
import org.vitrine.files.journal.ServerChanges;
import org.vitrine.files.journal.StepReversal;
import org.vitrine.files.trash.Trash;
import org.vitrine.source.api.Problem;

/** What an undoable operation works with. */
record OperationContext(
        OperationRun run,
        OperationLog log,
        JournalledChanges changes,
        ServerChanges serverChanges,
        StepReversal reversal,
        SidecarFinder sidecars) {
    OperationContext(OperationRun run, OperationLog log, Trash trash) {
        this(
                run,
                log,
                new JournalledChanges(log, trash),
                new ServerChanges(log, trash),
                new StepReversal(log, trash),
                new SidecarFinder());
    }

    OperationContext verifyingCopies() {
        return new OperationContext(run, log, changes.verifyingCopies(), serverChanges, reversal, sidecars);
    }

    /** Runs work whose steps stand only if it gets done. The guards hear of them only then. */
    boolean wholly(OperationRun.Attempt work) throws IOException {
        int depth = log.depth();
        boolean done = false;
        run.holdAnnouncements();
        try {
            done = work.run();
            return done;
        } finally {
            run.releaseAnnouncements(done);
            if (!done) {
                takeBack(depth);
            }
            log.release();
        }
    }

    /** If this fails the operation ends, and its log stays held for the next start. */
    @Messages({
        "# {0} - the cause",
        "OperationContext.stuck=it failed halfway, and that part is taken back at the next start ({0})"
    })
    private void takeBack(int depth) {
        try {
            reversal.abandonPast(depth);
        } catch (IOException e) {
            run.addFailure(new Problem(
                    log.title(), Bundle.OperationContext_stuck(Problem.of("", e).cause())));
            throw new OperationRun.Cancelled();
        }
    }
}
