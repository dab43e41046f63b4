package org.vitrine.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.RecordedOperation;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.files.api.Supervisor.OnError;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/** One operation's dealings with its guards and its supervisor, and the result so far. For one thread. */
final class OperationRun {
    /** Work on one item. */
    @FunctionalInterface
    interface Attempt {
        /** @return whether it was done */
        boolean run() throws IOException;
    }

    /** Ends the operation, past the places that report an item and go on. */
    static final class Cancelled extends RuntimeException {}

    private static final Logger LOG = Logger.getLogger(OperationRun.class.getName());

    private final Supervisor supervisor;
    private final List<FileGuard> guards;
    private final List<Result.Done> done = new ArrayList<>();
    private final List<Problem> refused = new ArrayList<>();
    private final List<Problem> failed = new ArrayList<>();
    private final List<Entry> withoutTrash = new ArrayList<>();
    private @Nullable List<FileAction> unannounced;
    private @Nullable RecordedOperation operation;
    private boolean skipsAll;
    private boolean cancelled;
    // The part of the whole that the current item stands for.
    private double start;
    private double share = 1;

    OperationRun(Supervisor supervisor, Collection<? extends FileGuard> registered) {
        this.supervisor = supervisor;
        guards = Stream.<FileGuard>concat(supervisor.guards().stream(), registered.stream())
                .toList();
    }

    /** Works through items, each of which gets an equal part of the current share of the progress. */
    <T> void each(List<T> items, Consumer<T> work) {
        double outerStart = start;
        double outerShare = share;
        try {
            for (int i = 0; i < items.size(); i++) {
                share = outerShare / items.size();
                start = outerStart + i * share;
                work.accept(items.get(i));
            }
        } finally {
            start = outerStart;
            share = outerShare;
        }
    }

    /** @param fraction of the current item */
    void progress(String name, double fraction) {
        supervisor.progress(name, Math.min(1, start + share * Math.min(1, fraction)));
    }

    /** Asks the guards, and notes a refusal. */
    @Messages({"# {0} - an error", "OperationRun.brokenGuard=a guard failed: {0}"})
    boolean allows(FileAction action) throws IOException {
        Cancellation.check();
        for (FileGuard guard : guards) {
            try {
                Optional<String> refusal = guard.refusal(action);
                if (refusal.isPresent()) {
                    refused.add(new Problem(Locations.display(action.item().location()), refusal.get()));
                    return false;
                }
            } catch (RuntimeException | LinkageError e) {
                throw new IOException(Bundle.OperationRun_brokenGuard(e), e);
            }
        }
        return true;
    }

    /** Runs work until it ends without an error, is skipped, or ends the operation. */
    boolean attempt(FileAction action, Attempt attempt) {
        while (true) {
            try {
                Cancellation.check();
                return attempt.run();
            } catch (IOException e) {
                if (!retries(action, e)) {
                    return false;
                }
            } catch (InvalidPathException e) {
                if (!retries(action, new IOException(e.getReason(), e))) {
                    return false;
                }
            }
        }
    }

    /** Settles an error: true to try again, false to go on without the item. */
    private boolean retries(FileAction action, IOException error) {
        Problem problem = Problem.of(action.item(), error);
        if (Thread.currentThread().isInterrupted()) {
            throw new Cancelled();
        }
        boolean goesOn = skipsAll;
        for (FileGuard guard : guards) {
            try {
                goesOn |= guard.continuesAfter(action, error);
            } catch (RuntimeException | LinkageError e) {
                LOG.log(Level.INFO, guard + " failed", e);
            }
        }
        OnError answer = goesOn ? OnError.SKIP : supervisor.error(problem);
        if (answer == OnError.RETRY) {
            return true;
        }
        failed.add(problem);
        skipsAll |= answer == OnError.SKIP_ALL;
        if (answer == OnError.CANCEL) {
            throw new Cancelled();
        }
        return false;
    }

    OnConflict conflict(Entry incoming, Entry existing) throws IOException {
        OnConflict answer = supervisor.conflict(incoming, existing);
        Cancellation.check();
        return answer;
    }

    /** Tells the guards that an action is done. */
    void announce(FileAction action) {
        if (unannounced != null) {
            unannounced.add(action);
            return;
        }
        for (FileGuard guard : guards) {
            try {
                guard.done(action);
            } catch (RuntimeException | LinkageError e) {
                LOG.log(Level.INFO, guard + " failed", e);
            }
        }
    }

    /** Keeps the actions from the guards while they may still be taken back. */
    void holdAnnouncements() {
        unannounced = new ArrayList<>();
    }

    void releaseAnnouncements(boolean actionsStand) {
        List<FileAction> held = unannounced;
        unannounced = null;
        if (held != null && actionsStand) {
            held.forEach(this::announce);
        }
    }

    List<Result.Done> doneSoFar() {
        return List.copyOf(done);
    }

    void setOperation(RecordedOperation recorded) {
        operation = recorded;
    }

    void addDone(@Nullable URI from, @Nullable URI to) {
        done.add(new Result.Done(Optional.ofNullable(from), Optional.ofNullable(to)));
    }

    void addFailure(Problem problem) {
        failed.add(problem);
    }

    void addWithoutTrash(Entry item) {
        withoutTrash.add(item);
    }

    void setCancelled() {
        cancelled = true;
    }

    Result result() {
        return new Result(done, refused, failed, withoutTrash, cancelled, Optional.ofNullable(operation));
    }
}
