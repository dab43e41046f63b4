package org.vitrine.library.ui.model;

import java.awt.EventQueue;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.Library;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.widgets.BackgroundJob;

/** Keeps the index up to date in the background, one job at a time. A pause ends the job, which later goes on where it was. */
public final class Indexer {
    private static final Logger LOG = Logger.getLogger(Indexer.class.getName());
    private static final RequestProcessor WORKING = new RequestProcessor("Vitrine library", 1, true);
    private static final RequestProcessor LOOKING = new RequestProcessor("Vitrine library state");
    private static final Preferences PREFERENCES = NbPreferences.forModule(Indexer.class);
    private static final String HASHES = "hashes";
    private static final int AFTER_START_MILLIS = 4000;

    /** For what no watch tells: a NAS that others write to, and a drive that is plugged in again. */
    private static final int BETWEEN_WALKS_MILLIS = 15 * 60 * 1000;

    private static final Indexer INSTANCE = new Indexer();

    private final ChangeSupport changes = new ChangeSupport(this);
    private final FolderWatches watches = new FolderWatches(job -> EventQueue.invokeLater(() -> enqueue(job)));
    private final Set<IndexJob> waiting = new LinkedHashSet<>();
    private final Map<IndexJob, List<Problem>> problems = new HashMap<>();
    private @Nullable List<FolderState> folders;
    private List<Problem> unreadable = List.of();
    private @Nullable IndexJob running;
    private @Nullable Future<?> task;
    private boolean paused;
    private String activity = "";

    private Indexer() {}

    public static Indexer get() {
        return INSTANCE;
    }

    /** Servers are left alone until the user looks at the library, unless their first update was cut short. */
    @OnShowing
    public static final class Start implements Runnable {
        @Override
        public void run() {
            Timer walks = new Timer(
                    BETWEEN_WALKS_MILLIS,
                    event -> get().updateWhere(state ->
                            state.folder().isLocal() || state.status() == FolderState.Status.UNFINISHED));
            walks.setInitialDelay(AFTER_START_MILLIS);
            walks.start();
        }
    }

    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    /** Empty until they have been read. */
    public Optional<List<FolderState>> folders() {
        return Optional.ofNullable(folders);
    }

    public List<Problem> problems() {
        return Stream.concat(problems.values().stream().flatMap(List::stream), unreadable.stream())
                .distinct()
                .toList();
    }

    /** A line about the job under way; empty while there is nothing worth saying. */
    public String activity() {
        return activity;
    }

    public boolean isPaused() {
        return paused;
    }

    public void setPaused(boolean pause) {
        paused = pause;
        if (pause) {
            interruptRunning();
        }
        runNext();
    }

    public void add(Path folder) {
        change(
                folder.toString(),
                library -> library.add(Sources.resolve(folder.toUri())).location());
    }

    public void add(URI location) {
        change(
                Locations.display(location),
                library -> library.add(Sources.resolve(location)).location());
    }

    public void setOptions(LibraryFolder folder) {
        interruptRunning();
        change(Locations.display(folder.location()), library -> {
            library.setOptions(folder);
            return folder.location();
        });
    }

    public void remove(URI location) {
        interruptRunning();
        change(Locations.display(location), library -> {
            library.remove(location);
            return location;
        });
    }

    public void updateWhere(Predicate<FolderState> test) {
        readFolders(states -> states.stream()
                .filter(test)
                .forEach(state ->
                        enqueue(new IndexJob(IndexJob.Kind.WHOLE, state.folder().location()))));
    }

    /** For a file or a folder that has come, gone or changed. */
    public void changedAt(URI item) {
        for (FolderState state : folders().orElse(List.of())) {
            URI root = state.folder().location();
            for (Optional<URI> above = Locations.parent(item);
                    above.isPresent() && above.get().toString().startsWith(root.toString());
                    above = Locations.parent(above.get())) {
                enqueue(new IndexJob(IndexJob.Kind.PART, root, above.get()));
            }
        }
    }

    /** From now on every picture is looked into, which takes as long as making its thumbnail. */
    public void startHashing() {
        PREFERENCES.putBoolean(HASHES, true);
        readFolders(states -> states.forEach(state ->
                enqueue(new IndexJob(IndexJob.Kind.HASHES, state.folder().location()))));
    }

    /** Also starts on any folder that the index has lost. */
    public void refreshFolders() {
        updateWhere(state -> state.status() == FolderState.Status.LOST);
    }

    @FunctionalInterface
    private interface FolderChange {
        /** Returns the folder to update afterwards. */
        URI make(Library library) throws IOException;
    }

    @Messages("Indexer.title=Library")
    private void change(String input, FolderChange change) {
        BackgroundJob.start(Bundle.Indexer_title(), input, progress -> {
            URI folder = change.make(Library.getDefault());
            EventQueue.invokeLater(() -> {
                problems.keySet().removeIf(job -> job.root().equals(folder));
                enqueue(new IndexJob(IndexJob.Kind.WHOLE, folder));
                refreshFolders();
            });
        });
    }

    private void readFolders(Consumer<List<FolderState>> then) {
        LOOKING.execute(() -> {
            try {
                List<FolderState> states = Library.getDefault().folders();
                List<Problem> skipped = states.stream().anyMatch(state -> state.unreadable() > 0)
                        ? Library.getDefault().unreadable(1000)
                        : List.of();
                EventQueue.invokeLater(() -> {
                    folders = states;
                    unreadable = skipped;
                    then.accept(states);
                    changes.fireChange();
                });
            } catch (IOException e) {
                LOG.log(Level.FINE, "A search reports this", e);
            }
        });
    }

    private void enqueue(IndexJob job) {
        waiting.add(job);
        if (running != null && running.kind().readsPixels() && !job.kind().readsPixels()) {
            interruptRunning();
        }
        runNext();
    }

    private void interruptRunning() {
        if (running != null && task != null) {
            waiting.add(running);
            task.cancel(true);
        }
    }

    private void runNext() {
        Optional<IndexJob> next = waiting.stream().min(Comparator.comparing(IndexJob::kind));
        if (running == null && !paused && next.isPresent()) {
            IndexJob job = next.get();
            waiting.remove(job);
            running = job;
            JobProgress progress =
                    new JobProgress(job, () -> setPaused(true), line -> EventQueue.invokeLater(() -> report(line)));
            FutureTask<Boolean> work = new FutureTask<>(() -> run(job, progress), true);
            task = work;
            WORKING.execute(() -> {
                work.run();
                Thread.interrupted();
                progress.close();
                EventQueue.invokeLater(() -> ended(job, progress.problems(), work.isCancelled()));
            });
        }
        changes.fireChange();
    }

    private void run(IndexJob job, JobProgress progress) {
        try {
            job.run(Library.getDefault(), progress);
            if (!job.kind().readsPixels()) {
                watches.renew(Library.getDefault());
            }
        } catch (IOException | RuntimeException e) {
            progress.problem(Problem.of(Locations.display(job.root()), e));
        }
    }

    private void report(String line) {
        activity = line;
        changes.fireChange();
    }

    private void ended(IndexJob job, List<Problem> met, boolean cancelled) {
        running = null;
        activity = "";
        if (!cancelled) {
            problems.put(job, met);
            problems.values().removeIf(List::isEmpty);
        }
        if (!job.kind().readsPixels()) {
            waiting.add(new IndexJob(IndexJob.Kind.WORDS, job.root()));
            if (PREFERENCES.getBoolean(HASHES, false)) {
                waiting.add(new IndexJob(IndexJob.Kind.HASHES, job.root()));
            }
            // Where the index cannot be written, a folder stays lost, and starting on it again would never end.
            updateWhere(state -> met.isEmpty() && state.status() == FolderState.Status.LOST);
        }
        runNext();
    }
}
