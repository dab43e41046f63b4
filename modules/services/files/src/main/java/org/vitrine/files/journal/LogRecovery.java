package org.vitrine.files.journal;

import java.io.IOException;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.trash.Trash;
import org.vitrine.source.api.Problem;

/** Brings the log of a dead process to an end. */
final class LogRecovery {
    private LogRecovery() {}

    /** What is on an unplugged drive cannot be judged, so its log waits for a later start. */
    static boolean isPossible(LogState history) {
        return history.inDoubt()
                .or(history::unfinished)
                .map(JournalStep::isReachable)
                .orElse(true);
    }

    /** @return what to tell the user, unless the operation had not begun */
    @Messages({
        "# {0} - an operation",
        "LogRecovery.nothing={0} was interrupted, and has been tidied up. The files are where they were before it.",
        "# {0} - an operation",
        "LogRecovery.partly={0} was interrupted, and has been tidied up. No file was lost; undo takes back the part that was done.",
        "# {0} - an operation",
        "# {1} - a file and what is wrong with it",
        "LogRecovery.blocked={0} was interrupted. No file was lost, but its last part could not be taken back: {1}."
    })
    static Optional<String> run(OperationLog log, Trash trash) throws IOException {
        log.settle();
        StepReversal reversal = new StepReversal(log, trash);
        int depth = log.history().heldAt().orElse(log.depth());
        Optional<Problem> obstacle = reversal.obstacle(depth);
        if (obstacle.isPresent()) {
            log.release();
            return Optional.of(
                    Bundle.LogRecovery_blocked(log.title(), obstacle.get().message()));
        }
        reversal.backTo(depth);
        return Optional.of(log.title())
                .filter(title -> !title.isEmpty())
                .map(title -> log.depth() == 0 ? Bundle.LogRecovery_nothing(title) : Bundle.LogRecovery_partly(title));
    }
}
