package org.vitrine.catalog.ui.api;

import java.awt.EventQueue;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.Change;
import org.vitrine.catalog.api.LinkedMarks;
import org.vitrine.marks.api.Marks;
import org.vitrine.marks.api.SourceMarks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.LruMap;
import org.vitrine.widgets.Failures;

/** Marks for the event thread: it reads from memory, and writes in the background, with Undo. */
public final class LiveMarks {
    private static final RequestProcessor READING = new RequestProcessor("Vitrine marks reading", 16);
    private static final Logger LOG = Logger.getLogger(LiveMarks.class.getName());
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final int MAX_REMEMBERED = 5000;
    private static final LiveMarks INSTANCE =
            new LiveMarks(Catalog.getDefault(), PATIENCE, problem -> Failures.show(List.of(problem)));

    private final Catalog catalog;
    private final WriteQueue writes;
    private final Consumer<Problem> failures;
    private final ChangeSupport changes = new ChangeSupport(this);
    private final Map<URI, Known> known = new LruMap<>(MAX_REMEMBERED);
    private final Set<URI> reading = new HashSet<>();
    private final List<Entry> unread = new ArrayList<>();
    private final Set<String> reported = ConcurrentHashMap.newKeySet();
    private final List<Consumer<Set<URI>>> editListeners = new ArrayList<>();
    private int generation;

    /** @param image the entry as it was when read, or null after an edit, which is true of whatever is there */
    private record Known(Marks marks, @Nullable Entry image, int generation) {}

    LiveMarks(Catalog catalog, Duration patience, Consumer<Problem> failures) {
        this.catalog = catalog;
        this.failures = failures;
        writes = new WriteQueue(patience);
        catalog.addListener(new Catalog.Listener() {
            @Override
            public void changed(Map<URI, Marks> marks) {
                EventQueue.invokeLater(() -> catalogChanged(marks));
            }

            @Override
            public void warn(Problem problem) {
                failures.accept(problem);
            }
        });
    }

    public static LiveMarks get() {
        return INSTANCE;
    }

    /** Waits for the edits that are under way, so that closing the app loses none. One that hangs is given up. */
    public static void awaitWrites() {
        if (!INSTANCE.settle()) {
            LOG.info("An edit of marks is not saved, since its image or the catalog does not answer");
        }
    }

    /** Returns whether every edit has ended. */
    boolean settle() {
        return writes.await();
    }

    /** Runs on the event thread, once the edits made so far of these images are saved or have failed. */
    public void whenWritten(List<Entry> images, Runnable listener) {
        writes.submit(locationsOf(images), () -> EventQueue.invokeLater(listener));
    }

    /** Runs whenever marks have been read or have changed. */
    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    /** Tells which images were edited, here or elsewhere; none are named when it may be any. */
    public void onEdit(Consumer<Set<URI>> listener) {
        editListeners.add(listener);
    }

    /** Reads from the catalog itself, so it blocks. A failure is told to the user, once for each cause. */
    @Messages("LiveMarks.catalog=Marks cannot be read")
    public Map<URI, Marks> readOrReport(List<Entry> images) {
        try {
            return catalog.read(images);
        } catch (IOException e) {
            Problem problem = Problem.of(Bundle.LiveMarks_catalog(), e);
            if (!Thread.currentThread().isInterrupted() && reported.add(problem.cause())) {
                failures.accept(problem);
            }
            return Map.of();
        }
    }

    /** An image's marks if they are in memory. If not, they are read, and listeners hear of it. */
    public Optional<Marks> peek(Entry image) {
        Known found = known.get(image.location());
        boolean current = found != null
                && found.generation() == generation
                && (found.image() == null || image.equals(found.image()));
        if (!current && reading.add(image.location())) {
            if (unread.isEmpty()) {
                EventQueue.invokeLater(this::readUnread);
            }
            unread.add(image);
        }
        return Optional.ofNullable(found).map(Known::marks);
    }

    /**
     * Edits images as one step of Undo. The marks show once they are on the disk, and a failure is told to the user.
     * The edits of one image keep their order.
     *
     * @param name what Undo calls it
     * @param edit runs on another thread
     */
    public void edit(String name, List<Entry> images, UnaryOperator<Marks> edit) {
        editTogether(name, images, List.of(), all -> edit);
    }

    /**
     * Like {@link #edit}, for an edit that depends on all of the images' present marks, as a toggle does.
     *
     * @param followers get the same edit, but have no say in it
     */
    public void editTogether(
            String name,
            List<Entry> images,
            List<Entry> followers,
            Function<Collection<Marks>, UnaryOperator<Marks>> choose) {
        List<Entry> all = Stream.concat(images.stream(), followers.stream()).toList();
        if (all.isEmpty()) {
            return;
        }
        start(name, locationsOf(all), editing(images, all, choose));
    }

    /** As {@link #edit}, for a caller that wants to know how it ends. */
    public void edit(String name, List<Entry> images, UnaryOperator<Marks> edit, CompletableFuture<Void> outcome) {
        UndoableWork work = editing(images, images, all -> edit);
        start(name, locationsOf(images), () -> {
            try {
                Optional<UndoableWork.Reversal> reversal = work.run();
                outcome.complete(null);
                return reversal;
            } catch (IOException | RuntimeException e) {
                outcome.completeExceptionally(e);
                throw e;
            }
        });
    }

    /** Has the marks fetched that the source of an image only points to, for when it is looked at. */
    public void fetchLinkedMarks(Entry image) {
        if (image.abilities().lookup(SourceMarks.class) != null) {
            READING.execute(() -> {
                try {
                    if (LinkedMarks.fetchIfPossible(image)) {
                        EventQueue.invokeLater(() -> {
                            known.remove(image.location());
                            reading.remove(image.location());
                            changes.fireChange();
                        });
                    }
                } catch (InterruptedIOException e) {
                    LOG.log(Level.FINE, "They are fetched when it is next looked at", e);
                }
            });
        }
    }

    private UndoableWork editing(
            List<Entry> images, List<Entry> all, Function<Collection<Marks>, UnaryOperator<Marks>> choose) {
        List<Change> made = new ArrayList<>();
        return () -> {
            if (made.isEmpty()) {
                made.addAll(catalog.edit(all, choose.apply(catalog.read(images).values())));
            } else {
                catalog.apply(made);
            }
            return made.isEmpty()
                    ? Optional.empty()
                    : Optional.of(() ->
                            catalog.apply(made.stream().map(Change::reversed).toList()));
        };
    }

    /**
     * Does work that is no edit of listed images, such as renaming a tag, as one step of Undo. It takes its turn among
     * the edits, and a failure is told to the user.
     *
     * @param name what Undo calls it
     */
    public void perform(String name, UndoableWork work) {
        start(name, WriteQueue.WHOLE_CATALOG, work);
    }

    private void start(String name, Set<URI> images, UndoableWork work) {
        new BackgroundStep(name, work, task -> writes.submit(images, task), failures).start();
    }

    private static Set<URI> locationsOf(List<Entry> images) {
        return images.stream().map(Entry::location).collect(Collectors.toSet());
    }

    private void readUnread() {
        List<Entry> images = List.copyOf(unread);
        unread.clear();
        int askedIn = generation;
        READING.execute(() -> {
            Map<URI, Marks> result = readOrReport(images);
            EventQueue.invokeLater(() -> {
                for (Entry image : images) {
                    // An edit that overtook this read has the newer marks.
                    if (reading.remove(image.location())) {
                        known.put(
                                image.location(),
                                new Known(result.getOrDefault(image.location(), Marks.NONE), image, askedIn));
                    }
                }
                changes.fireChange();
            });
        });
    }

    private void catalogChanged(Map<URI, Marks> marks) {
        if (marks.isEmpty()) {
            generation++;
        }
        marks.forEach((location, changed) -> {
            if (reading.remove(location) || known.containsKey(location)) {
                known.put(location, new Known(changed, null, generation));
            }
        });
        changes.fireChange();
        editListeners.forEach(listener -> listener.accept(marks.keySet()));
    }
}
