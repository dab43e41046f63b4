package org.vitrine.files.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.trash.Trash;
import org.vitrine.source.api.Problem;

/** Brings the log of a dead process to an end. */
final class LogRecovery {
    private static final Duration BETWEEN_TRIES_AT_A_SERVER = Duration.ofMinutes(10);

    private LogRecovery() {}

    /**
     * What is on an unplugged drive or a silent server cannot be judged, so its log waits for a later start. Each try at
     * a server can hold up a command, so the log's time is then set to when the next is due.
     */
    static boolean isPossible(Path log) throws IOException {
        LogState history = LogState.of(LogFile.read(log));
        Optional<JournalStep> step = history.inDoubt().or(history::unfinished);
        boolean onServer = step.filter(ServerStep.class::isInstance).isPresent();
        if (onServer && Files.getLastModifiedTime(log).toInstant().isAfter(Instant.now())) {
            return false;
        }
        boolean reachable = step.map(JournalStep::isReachable).orElse(true);
        if (onServer && !reachable) {
            Files.setLastModifiedTime(log, FileTime.from(Instant.now().plus(BETWEEN_TRIES_AT_A_SERVER)));
        }
        return reachable;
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
