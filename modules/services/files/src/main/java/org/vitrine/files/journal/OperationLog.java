package org.vitrine.files.journal;

import java.io.Closeable;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.RecordedOperation;
import org.vitrine.files.disk.DiskAction;
import org.vitrine.files.disk.UntidyFailure;
import org.vitrine.source.api.Problem;

/** The record of one operation, which this thread alone is working on. {@link LogState} describes its lines. */
public final class OperationLog implements Closeable {
    private static final Logger LOG = Logger.getLogger(OperationLog.class.getName());

    private final LogClaim claim;
    private final Catalog catalog;
    private final LogState history;
    private final LogFile file;

    OperationLog(LogClaim claim, Catalog catalog) throws IOException {
        this.claim = claim;
        this.catalog = catalog;
        List<String> lines = LogFile.read(claim.file());
        history = LogState.of(lines);
        file = new LogFile(claim.file(), lines);
        if (lines.isEmpty()) {
            file.writeSoon(LogState.HEADER);
        }
    }

    public String title() {
        return history.title();
    }

    void start(String title) {
        note("title " + URLEncoder.encode(title, StandardCharsets.UTF_8) + " " + UUID.randomUUID());
    }

    public RecordedOperation operation() {
        return history.operation(claim.number());
    }

    /** How many steps stand. */
    public int depth() {
        return history.taken().size();
    }

    /** Starts a group of steps that a crash must not separate, unless one is open already. */
    public void hold() {
        if (history.heldAt().isEmpty()) {
            holdAt(depth());
        }
    }

    public void release() {
        if (history.heldAt().isPresent()) {
            note("release");
        }
    }

    void holdAt(int depth) {
        note("hold " + depth);
    }

    LogState history() {
        return history;
    }

    public Catalog catalog() {
        return catalog;
    }

    /**
     * Records a step and takes it.
     *
     * @param undoing whether it takes back the latest step
     * @param work changes nothing if it throws, unless that is an {@link UntidyFailure}
     */
    void take(JournalStep step, boolean undoing, DiskAction work) throws IOException {
        settle();
        String line = step.words().stream()
                .map(Object::toString)
                .collect(Collectors.joining(" ", undoing ? "undo " : "do ", ""));
        file.write(line);
        history.add(line);
        try {
            work.run();
        } catch (UntidyFailure e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            note("no");
            throw e;
        }
        tookEffect(step);
        try {
            finish();
        } catch (IOException e) {
            LOG.log(Level.FINE, "Tried again before the next step, and reported then", e);
        }
    }

    /** Decides the fate of the step that a crash or an untidy failure left in doubt. */
    void settle() throws IOException {
        Optional<JournalStep> step = history.inDoubt();
        if (step.isPresent() && step.get().settle()) {
            tookEffect(step.get());
        } else if (step.isPresent()) {
            note("no");
        }
        finish();
    }

    /** Ends the operation. A log with something left to settle stays open, for the next start. */
    @Override
    public void close() throws IOException {
        try (claim) {
            try (file) {
                finish();
                if (history.inDoubt().isPresent() || history.heldAt().orElse(depth()) < depth()) {
                    return;
                }
                release();
                if (depth() > 0) {
                    file.sync();
                }
            }
            if (depth() > 0) {
                claim.markDone();
            } else {
                claim.drop();
            }
        }
    }

    private void tookEffect(JournalStep step) {
        String stamp;
        try {
            stamp = step.stamp();
        } catch (IOException removed) {
            stamp = "none";
        }
        note("ok " + stamp);
    }

    @Messages({
        "# {0} - a name",
        "# {1} - the cause",
        "OperationLog.unfinished=the work on \"{0}\" could not be finished, and is tried again at the next start ({1})"
    })
    private void finish() throws IOException {
        Optional<JournalStep> step = history.unfinished();
        if (step.isEmpty()) {
            return;
        }
        try {
            DiskAction.uninterruptibly(() -> step.get().finish(catalog));
        } catch (IOException e) {
            throw new IOException(
                    Bundle.OperationLog_unfinished(
                            step.get().name(), Problem.of("", e).cause()),
                    e);
        }
        note("finished");
    }

    private void note(String line) {
        history.add(line);
        file.writeSoon(line);
    }
}
