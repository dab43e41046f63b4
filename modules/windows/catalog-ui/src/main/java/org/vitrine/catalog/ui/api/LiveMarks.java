package org.vitrine.catalog.ui.api;

import java.awt.EventQueue;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.undo.AbstractUndoableEdit;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.Change;
import org.vitrine.catalog.api.Marks;
import org.vitrine.shell.api.UndoHistory;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.LruMap;
import org.vitrine.widgets.Failures;

/** Marks for the event thread: it reads from memory, and writes in order in the background, with Undo. */
public final class LiveMarks {
    private static final RequestProcessor READING = new RequestProcessor("Vitrine marks reading", 16);
    private static final RequestProcessor WRITING = new RequestProcessor("Vitrine marks writing");
    private static final int MAX_REMEMBERED = 5000;
    private static final LiveMarks INSTANCE = new LiveMarks(Catalog.getDefault());

    private final Catalog catalog;
    private final ChangeSupport changes = new ChangeSupport(this);
    private final Map<URI, Known> known = new LruMap<>(MAX_REMEMBERED);
    private final Set<URI> reading = new HashSet<>();
    private final List<Entry> unread = new ArrayList<>();
    private final Set<String> reported = ConcurrentHashMap.newKeySet();
    private final List<Consumer<Set<URI>>> editListeners = new ArrayList<>();
    private int generation;

    /** @param image the entry as it was when read, or null after an edit, which is true of whatever is there */
    private record Known(Marks marks, @Nullable Entry image, int generation) {}

    private LiveMarks(Catalog catalog) {
        this.catalog = catalog;
        catalog.addListener(new Catalog.Listener() {
            @Override
            public void changed(Map<URI, Marks> marks) {
                EventQueue.invokeLater(() -> catalogChanged(marks));
            }

            @Override
            public void warn(Problem problem) {
                Failures.show(List.of(problem));
            }
        });
    }

    public static LiveMarks get() {
        return INSTANCE;
    }

    /** Waits for the edits that are under way, so that closing the app loses none. */
    public static void awaitWrites() {
        WRITING.post(() -> {}).waitFinished();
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
                Failures.show(List.of(problem));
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
        write(name, () -> {
            List<Change> made = catalog.edit(
                    Stream.concat(images.stream(), followers.stream()).toList(),
                    choose.apply(catalog.read(images).values()));
            if (!made.isEmpty()) {
                EventQueue.invokeLater(() -> UndoHistory.add(new MarksEdit(name, made)));
            }
        });
    }

    private interface Write {
        void run() throws IOException;
    }

    @Messages({"# {0} - the edit", "LiveMarks.notSaved={0} was not saved"})
    private static void write(String name, Write write) {
        WRITING.execute(() -> {
            try (ProgressHandle progress = ProgressHandle.createHandle(name)) {
                progress.start();
                write.run();
            } catch (IOException e) {
                Failures.show(List.of(Problem.of(Bundle.LiveMarks_notSaved(name), e)));
            }
        });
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

    private final class MarksEdit extends AbstractUndoableEdit {
        private final String name;
        private final List<Change> made;

        MarksEdit(String name, List<Change> made) {
            this.name = name;
            this.made = made;
        }

        @Override
        public String getPresentationName() {
            return name;
        }

        @Override
        public void undo() {
            super.undo();
            write(
                    getUndoPresentationName(),
                    () -> catalog.apply(made.stream().map(Change::reversed).toList()));
        }

        @Override
        public void redo() {
            super.redo();
            write(getRedoPresentationName(), () -> catalog.apply(made));
        }
    }
}
