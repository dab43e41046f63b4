package org.vitrine.library.ui.model;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.library.api.Facet;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.library.api.Library;
import org.vitrine.library.api.Matches;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.TileRow;

/** The query in the search box and what it finds, kept up to date for as long as someone is looking. */
public final class LiveSearch {
    /** What a search gives, all at once. */
    @SuppressWarnings("ArrayRecordComponent") // A million boxed shapes would take 20 MB.
    public record Outcome(
            String query,
            Matches matches,
            float[] shapes,
            List<Matches.Day> days,
            Map<Facet, List<Facet.Value>> facets) {}

    private static final RequestProcessor SEARCHING = new RequestProcessor("Vitrine library search");
    private static final int FIRST_PAGE = 200;
    private static final int SHORTEST_REST_MILLIS = 300;

    /** While the index is being filled, searching again takes at most this share of a processor. */
    private static final int REST_PER_SEARCH = 8;

    private final ChangeSupport changes = new ChangeSupport(this);
    private final ChangeSupport arrivals = new ChangeSupport(this);
    private final PagedPictures pictures = new PagedPictures(arrivals::fireChange);
    private final Timer rest = new Timer(SHORTEST_REST_MILLIS, event -> searchIfDue());
    private final AtomicBoolean indexChanged = new AtomicBoolean();
    private final BooleanSupplier isLookedAt;
    private String query = "";
    private @Nullable Outcome outcome;
    private @Nullable Problem failure;
    private boolean due = true;
    private boolean searching;

    public LiveSearch(BooleanSupplier isLookedAt) {
        this.isLookedAt = isLookedAt;
        rest.setRepeats(false);
        Library.getDefault().addListener(() -> {
            if (!indexChanged.getAndSet(true)) {
                EventQueue.invokeLater(this::searchAfterRest);
            }
        });
    }

    /** Runs when the query or its outcome has changed. */
    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    /** Runs when pictures have come that were asked for. */
    public void onArrival(Runnable listener) {
        arrivals.addChangeListener(event -> listener.run());
    }

    public String query() {
        return query;
    }

    public void setQuery(String text) {
        if (!text.equals(query)) {
            query = text;
            changes.fireChange();
            refresh();
        }
    }

    public void refresh() {
        due = true;
        searchIfDue();
    }

    /** It may be that of an earlier query. */
    public Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    public boolean isAnswered() {
        return failure != null || (outcome != null && outcome.query().equals(query));
    }

    public Optional<Problem> failure() {
        return Optional.ofNullable(failure);
    }

    public int count() {
        return outcome == null ? 0 : outcome.matches().count();
    }

    /** As {@link ImageSequence#images} describes them. */
    public List<Entry> entries() {
        return pictures.entries();
    }

    /** Empty until it has come. */
    public Optional<FoundPicture> pictureAt(int index) {
        return pictures.at(index);
    }

    Optional<FoundPicture> pictureWithId(int id) {
        return pictures.withId(id);
    }

    private void searchAfterRest() {
        indexChanged.set(false);
        due = true;
        rest.start();
    }

    @Messages("LiveSearch.library=The library")
    private void searchIfDue() {
        if (!due || searching || !isLookedAt.getAsBoolean()) {
            return;
        }
        due = false;
        searching = true;
        String asked = query;
        SEARCHING.execute(() -> {
            long start = System.nanoTime();
            try {
                Matches matches =
                        Library.getDefault().search(asked, LocalFiles.home(), Matches.Ordering.NEWEST_CLOCK_FIRST);
                List<FoundPicture> first = matches.pictures(0, FIRST_PAGE);
                Outcome found = new Outcome(asked, matches, tileShapesOf(matches), matches.days(), matches.facets());
                EventQueue.invokeLater(() -> {
                    pictures.show(matches, first);
                    ended(found, null, start);
                });
            } catch (IOException | RuntimeException e) {
                EventQueue.invokeLater(() -> ended(outcome, Problem.of(Bundle.LiveSearch_library(), e), start));
            }
        });
    }

    private static float[] tileShapesOf(Matches matches) {
        float[] shapes = matches.shapes();
        for (int index = 0; index < shapes.length; index++) {
            shapes[index] = shapes[index] == 0 ? TileRow.SQUARE : TileRow.shapeFor(shapes[index]);
        }
        return shapes;
    }

    private void ended(@Nullable Outcome found, @Nullable Problem problem, long start) {
        searching = false;
        outcome = found;
        failure = problem;
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        rest.setInitialDelay((int) Math.max(SHORTEST_REST_MILLIS, Math.min(3000, REST_PER_SEARCH * millis)));
        changes.fireChange();
        if (found != null && !found.query().equals(query)) {
            searchIfDue();
        } else if (due) {
            rest.start();
        }
    }
}
