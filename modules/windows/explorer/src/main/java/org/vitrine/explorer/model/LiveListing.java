package org.vitrine.explorer.model;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.companions.SidecarKind;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.SourceOption;
import org.vitrine.source.spi.Watchable;
import org.vitrine.storage.Cancellation;

/**
 * Lists a location in the background, and again whenever its source reports a change. Each listing has a thread of its
 * own, so a source that never answers holds up nothing else. For any thread.
 */
public final class LiveListing implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(LiveListing.class.getName());
    private static final RequestProcessor THREADS = new RequestProcessor("Vitrine listing", 1000, true, false);
    private static final int FIRST_REPORT_MILLIS = 80;
    private static final int LONGEST_REPORT_MILLIS = 1500;

    /** Each report has everything sorted again, which takes a processor from the listing, so large ones are rare. */
    private static final int ENTRIES_PER_MILLI = 2;

    private final URI location;
    private final Function<Entry, Listing> query;
    private final Set<Attribute<?>> attributes;
    private final Consumer<FolderContents> listener;
    private final RequestProcessor.Task report = THREADS.create(this::reportProgress);
    // All guarded by this.
    private volatile Set<Attribute<?>> ifAtHand = Set.of();
    private @Nullable Pass pass;
    private @Nullable Closeable watch;
    private @Nullable Pass finished;
    private Map<Entry, Entry> withAttributes = new HashMap<>();
    private boolean changedMeanwhile;
    private boolean closed;

    /**
     * @param attributes loaded after the names are shown, since they can take a read of each file
     * @param listener gets growing contents, in order, on a background thread, and must not wait
     */
    public LiveListing(
            URI location,
            Function<Entry, Listing> query,
            Set<Attribute<?>> attributes,
            Consumer<FolderContents> listener) {
        this.location = location;
        this.query = query;
        this.attributes = attributes;
        this.listener = listener;
    }

    /** Lists from the start, and reports entries as they come. */
    public synchronized void start() {
        begin(true);
    }

    /** Lists again, and reports only the whole result, so that what is shown does not shrink meanwhile. */
    public synchronized void refresh() {
        begin(false);
    }

    /** Spares remote and locked entries these of the attributes. Call it before the start. */
    void loadOnlyIfAtHand(Set<Attribute<?>> some) {
        ifAtHand = some;
    }

    private Collection<Attribute<?>> attributesOf(Entry entry) {
        return ifAtHand.isEmpty() || !(entry.isRemote() || entry.isLocked())
                ? attributes
                : attributes.stream()
                        .filter(attribute -> !ifAtHand.contains(attribute))
                        .toList();
    }

    /** Reads the attributes of these entries again, or of all if none is named, but not the folder. */
    public synchronized void reloadAttributes(Set<URI> locations) {
        withAttributes.keySet().removeIf(entry -> locations.isEmpty() || locations.contains(entry.location()));
        Pass listed = pass != null ? pass : finished;
        if (!attributes.isEmpty() && listed != null && listed.isListed && !closed) {
            cancelPass();
            pass = new Pass(listed);
            pass.task.schedule(0);
        }
    }

    /** Ends the listing with what has come so far. */
    @Messages("LiveListing.stopped=stopped before the end")
    public synchronized void stop() {
        if (pass != null) {
            pass.task.cancel();
            finish(pass, new Problem(Locations.display(location), Bundle.LiveListing_stopped()));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        cancelPass();
        Closeable ending = watch;
        if (ending != null) {
            THREADS.execute(() -> unwatch(ending));
        }
    }

    private synchronized void sourceChanged() {
        // Starting over at each change would never finish in a folder that is being filled.
        changedMeanwhile = true;
        if (pass == null) {
            refresh();
        }
    }

    private void begin(boolean streaming) {
        cancelPass();
        changedMeanwhile = false;
        if (!closed) {
            pass = new Pass(streaming);
            pass.task.schedule(0);
        }
    }

    private void cancelPass() {
        if (pass != null) {
            pass.task.cancel();
            pass = null;
        }
    }

    private synchronized void reportProgress() {
        if (pass != null) {
            pass.reportDue = false;
            pass.reportMillis = Math.min(
                    LONGEST_REPORT_MILLIS, Math.max(2 * pass.reportMillis, pass.entries.size() / ENTRIES_PER_MILLI));
            listener.accept(pass.contents(true, null));
        }
    }

    private synchronized void finish(Pass ended, @Nullable Problem failure) {
        if (ended.equals(pass)) {
            pass = null;
            finished = ended;
            if (!attributes.isEmpty()) {
                withAttributes = ended.entries.stream()
                        .collect(Collectors.toMap(entry -> entry, entry -> entry, (a, b) -> a, HashMap::new));
            }
            listener.accept(ended.contents(false, failure));
            if (changedMeanwhile) {
                refresh();
            }
        }
    }

    /** A watch is made anew for each pass, since the folder may have been removed and made again. */
    private void watch(Entry folder) {
        Watchable watchable = folder.abilities().lookup(Watchable.class);
        if (watchable == null) {
            return;
        }
        try {
            Closeable made = watchable.watch(this::sourceChanged);
            Closeable unused;
            synchronized (this) {
                unused = closed ? made : watch;
                watch = made;
            }
            if (unused != null) {
                unwatch(unused);
            }
        } catch (IOException e) {
            LOG.log(Level.INFO, "{0} will not update by itself: {1}", new Object[] {location, e});
        }
    }

    private static void unwatch(Closeable watch) {
        try {
            watch.close();
        } catch (IOException e) {
            LOG.log(Level.FINE, "The watch had ended already", e);
        }
    }

    /** One reading of the folder. */
    private final class Pass implements EntrySink {
        final RequestProcessor.Task task = THREADS.create(this::run);
        final List<Entry> entries = new ArrayList<>();
        private final List<Problem> problems = new ArrayList<>();
        private final Set<String> notices = new LinkedHashSet<>();
        private final Map<SourceOption, String> options = new LinkedHashMap<>();
        private final boolean streaming;
        private int unshownFiles;
        private @Nullable Entry folder;
        int reportMillis = FIRST_REPORT_MILLIS;
        boolean reportDue;
        boolean isListed;
        private List<Entry> asListed = List.of();

        Pass(boolean streaming) {
            this.streaming = streaming;
        }

        /** Takes over what another pass listed, to load attributes alone. */
        Pass(Pass other) {
            this(false);
            folder = other.folder;
            asListed = other.asListed;
            entries.addAll(asListed);
            problems.addAll(other.problems);
            notices.addAll(other.notices);
            unshownFiles = other.unshownFiles;
            options.putAll(other.options);
            isListed = true;
        }

        private void run() {
            try {
                if (!isListed) {
                    list();
                }
                loadAttributes();
                finish(this, null);
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                finish(this, Problem.of(Locations.display(location), e));
            }
        }

        @Messages("LiveListing.noSource=no installed source opens it")
        private void list() throws IOException {
            Entry found = Sources.resolve(location);
            change(() -> folder = found);
            watch(found);
            for (SourceOption option : found.abilities().lookupAll(SourceOption.class)) {
                String selected = option.selected();
                change(() -> options.put(option, selected));
            }
            if (found.isFolder()) {
                query.apply(found).stream(this);
                Entry titled = GalleryTitles.titled(found);
                change(() -> folder = titled);
            } else if (found.isMedia()) {
                accept(found);
            } else {
                throw new IOException(Bundle.LiveListing_noSource());
            }
            synchronized (LiveListing.this) {
                asListed = attributes.isEmpty() ? List.of() : List.copyOf(entries);
                isListed = true;
            }
        }

        private void loadAttributes() throws InterruptedIOException {
            for (int i = 0; !attributes.isEmpty() && i < entries.size(); i++) {
                Entry known;
                synchronized (LiveListing.this) {
                    known = withAttributes.get(entries.get(i));
                }
                Cancellation.check();
                Entry loaded = known != null ? known : Attributes.load(entries.get(i), attributesOf(entries.get(i)));
                int index = i;
                change(() -> entries.set(index, loaded));
            }
        }

        @Override
        public void accept(Entry entry) {
            change(() -> entries.add(entry));
        }

        @Override
        public void leftOut(Entry entry) {
            if (!entry.isHidden() && !SidecarKind.isSidecar(entry.name())) {
                change(() -> unshownFiles++);
            }
        }

        @Override
        public void problem(Problem problem) {
            change(() -> problems.add(problem));
        }

        @Override
        public void notice(String text) {
            change(() -> notices.add(text));
        }

        private void change(Runnable change) {
            synchronized (LiveListing.this) {
                change.run();
                if (streaming && !reportDue && equals(pass)) {
                    reportDue = true;
                    report.schedule(reportMillis);
                }
            }
        }

        FolderContents contents(boolean loading, @Nullable Problem failure) {
            return new FolderContents(
                    Optional.ofNullable(folder),
                    List.copyOf(entries),
                    loading,
                    Optional.ofNullable(failure),
                    List.copyOf(problems),
                    List.copyOf(notices),
                    unshownFiles,
                    Collections.unmodifiableMap(new LinkedHashMap<>(options)));
        }
    }
}
