package org.vitrine.files.journal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.RecordedOperation;
import org.vitrine.files.disk.DiskAction;
import org.vitrine.files.disk.DiskWrites;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.trash.Trash;
import org.vitrine.source.api.Problem;

/**
 * The numbered logs of all processes, in one folder. Closing any handle on a file drops all of a process's locks on it,
 * so a process has one journal, which keeps its lock file open; each log's lock is the byte at its number.
 */
public final class Journal {
    private static final Logger LOG = Logger.getLogger(Journal.class.getName());
    private static final int KEPT_OPERATIONS = 1000;
    private static final Pattern LOG_NAME = Pattern.compile("(\\d{1,18})(\\..+)");

    private final Path folder;
    private final Supplier<Catalog> catalog;
    private @Nullable FileChannel locks;

    public Journal(Path folder, Supplier<Catalog> catalog) {
        this.folder = folder;
        this.catalog = catalog;
    }

    /** Starts the log of a new operation. */
    public OperationLog begin(String title) throws IOException {
        List<Long> done = numbers(LogClaim.DONE);
        for (long old : done.subList(Math.min(done.size(), KEPT_OPERATIONS - 1), done.size())) {
            Files.deleteIfExists(folder.resolve(old + LogClaim.DONE));
        }
        long newest =
                Stream.concat(done.stream(), numbers(LogClaim.OPEN).stream()).reduce(0L, Math::max);
        for (long number = newest + 1; ; number++) {
            Optional<LogClaim> claim = claim(number);
            if (claim.isEmpty()) {
                continue;
            }
            if (!Files.exists(claim.get().file()) && !Files.exists(claim.get().doneFile())) {
                OperationLog log = open(
                        claim.get(), () -> DiskWrites.create(claim.get().file()).close());
                log.start(title);
                return log;
            }
            claim.get().close();
        }
    }

    /** The latest operation that has ended. */
    public Optional<RecordedOperation> last() throws IOException {
        for (long number : numbers(LogClaim.DONE)) {
            Optional<RecordedOperation> operation = read(number);
            if (operation.isPresent()) {
                return operation;
            }
        }
        return Optional.empty();
    }

    /** False once the operation is undone, given up or too old. */
    public boolean holds(RecordedOperation operation) throws IOException {
        return read(operation.number()).equals(Optional.of(operation));
    }

    @Messages("Journal.empty=there is nothing to undo")
    public OperationLog reopenLast() throws IOException {
        return reopen(last().orElseThrow(() -> new IOException(Bundle.Journal_empty())));
    }

    /** Opens the log of an operation that has ended. */
    public OperationLog reopen(RecordedOperation operation) throws IOException {
        LogClaim claim = claimToUndo(operation.number());
        return open(claim, () -> {
            requireHeld(operation);
            claim.markOpen();
        });
    }

    /** Does not read the log, so it also gets past one that is damaged. */
    public void forgetLast() throws IOException {
        long number =
                numbers(LogClaim.DONE).stream().findFirst().orElseThrow(() -> new IOException(Bundle.Journal_empty()));
        try (LogClaim claim = claimToUndo(number)) {
            claim.drop();
        }
    }

    public void forget(RecordedOperation operation) throws IOException {
        try (LogClaim claim = claimToUndo(operation.number())) {
            if (holds(operation)) {
                claim.drop();
            }
        }
    }

    /** Settles the logs of dead processes, newest first, and says what became of each. */
    @Messages({
        "# {0} - a path",
        "# {1} - the cause",
        "Journal.notTidied=An interrupted operation could not be tidied up: {1} ({0})."
    })
    public List<String> recover(Trash trash) throws IOException {
        List<String> report = new ArrayList<>();
        for (long number : numbers(LogClaim.OPEN)) {
            Optional<LogClaim> claim = claim(number);
            if (claim.isEmpty()) {
                continue;
            }
            // Its process may have ended it between the listing and the claim.
            try (LogClaim held = claim.get()) {
                if (Files.exists(held.file()) && LogRecovery.isPossible(held.file())) {
                    try (OperationLog log = new OperationLog(held, catalog.get())) {
                        LogRecovery.run(log, trash).ifPresent(report::add);
                    }
                }
            } catch (IOException e) {
                report.add(Bundle.Journal_notTidied(
                        claim.get().file(), Problem.of("", e).cause()));
            }
        }
        return report;
    }

    private Optional<RecordedOperation> read(long number) throws IOException {
        try {
            return Optional.of(LogState.of(LogFile.read(folder.resolve(number + LogClaim.DONE)))
                    .operation(number));
        } catch (NoSuchFileException e) {
            LOG.log(Level.FINE, "Undone meanwhile", e);
            return Optional.empty();
        }
    }

    @Messages({"# {0} - an operation", "Journal.gone={0} is no longer in the history"})
    private void requireHeld(RecordedOperation operation) throws IOException {
        if (!holds(operation)) {
            throw new IOException(Bundle.Journal_gone(operation.title()));
        }
    }

    @Messages("Journal.busy=another undo is under way")
    private LogClaim claimToUndo(long number) throws IOException {
        return claim(number).orElseThrow(() -> new IOException(Bundle.Journal_busy()));
    }

    private OperationLog open(LogClaim claim, DiskAction preparation) throws IOException {
        try {
            preparation.run();
            return new OperationLog(claim, catalog.get());
        } catch (IOException | RuntimeException e) {
            claim.close();
            throw e;
        }
    }

    private synchronized Optional<LogClaim> claim(long number) throws IOException {
        if (locks == null) {
            locks = FileChannel.open(
                    Files.createDirectories(folder).resolve("locks"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
        }
        try {
            return Optional.ofNullable(locks.tryLock(number, 1, false)).map(lock -> new LogClaim(folder, number, lock));
        } catch (OverlappingFileLockException heldByAnotherThread) {
            return Optional.empty();
        }
    }

    /** Newest first. */
    private List<Long> numbers(String state) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        return LocalPaths.children(folder).stream()
                .map(file -> LOG_NAME.matcher(LocalPaths.name(file)))
                .filter(name -> name.matches() && name.group(2).equals(state))
                .map(name -> Long.valueOf(name.group(1)))
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
