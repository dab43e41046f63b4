package org.vitrine.library.ui.model;

import java.awt.EventQueue;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.library.api.Matches;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.LruMap;

/** Holds the few thousand matches that were last looked at, and fetches the others a page at a time as they are asked for. */
final class PagedPictures {
    private static final Logger LOG = Logger.getLogger(PagedPictures.class.getName());
    private static final RequestProcessor FETCHING = new RequestProcessor("Vitrine library pages");
    private static final int PAGE = 100;
    private static final int KEPT = 5000;

    /** Dragging the scroll bar passes many pages, and only the last few are still wanted. */
    private static final int WAITING_PAGES = 12;

    private static final String STAND_IN = "library:/pending/";

    /** @param picture empty if it has left the index */
    private record Held(Optional<FoundPicture> picture, int edition) {}

    private final Map<Integer, Held> held = new LruMap<>(KEPT);
    private final Deque<Integer> wantedPages = new ArrayDeque<>();
    private final Runnable onArrival;
    private @Nullable Matches matches;
    private List<Entry> entries = List.of();
    private int edition;
    private boolean fetching;

    PagedPictures(Runnable onArrival) {
        this.onArrival = onArrival;
    }

    /** What is held stays on show until it has been fetched again, so nothing flickers. */
    void show(Matches next, List<FoundPicture> first) {
        if (matches != null && !matches.indexName().equals(next.indexName())) {
            held.clear();
        }
        matches = next;
        entries = new Entries(next);
        edition++;
        wantedPages.clear();
        first.forEach(picture -> held.put(picture.id(), new Held(Optional.of(picture), edition)));
    }

    List<Entry> entries() {
        return entries;
    }

    /** Empty until it has come. */
    Optional<FoundPicture> at(int index) {
        Held known = held.get(Objects.requireNonNull(matches).idAt(index));
        if (known == null || known.edition() != edition) {
            want(index / PAGE);
        }
        return known == null ? Optional.empty() : known.picture();
    }

    Optional<FoundPicture> withId(int id) {
        return Optional.ofNullable(held.get(id)).flatMap(Held::picture);
    }

    private void want(int page) {
        if (!wantedPages.contains(page)) {
            wantedPages.addFirst(page);
            if (wantedPages.size() > WAITING_PAGES) {
                wantedPages.removeLast();
            }
        }
        fetchNext();
    }

    private void fetchNext() {
        Matches from = matches;
        if (fetching || from == null || wantedPages.isEmpty()) {
            return;
        }
        fetching = true;
        int page = wantedPages.getFirst();
        int asked = edition;
        int[] ids = IntStream.range(page * PAGE, Math.min(from.count(), (page + 1) * PAGE))
                .map(from::idAt)
                .toArray();
        FETCHING.execute(() -> {
            Map<Integer, FoundPicture> found = fetch(from, ids);
            EventQueue.invokeLater(() -> {
                fetching = false;
                if (asked == edition) {
                    wantedPages.remove(page);
                    IntStream.of(ids).forEach(id -> held.put(id, new Held(Optional.ofNullable(found.get(id)), asked)));
                }
                fetchNext();
                onArrival.run();
            });
        });
    }

    private static Map<Integer, FoundPicture> fetch(Matches from, int[] ids) {
        try {
            return from.pictures(ids).stream().collect(Collectors.toMap(FoundPicture::id, picture -> picture));
        } catch (IOException e) {
            LOG.log(Level.FINE, "The next search reports this", e);
            return Map.of();
        }
    }

    private final class Entries extends AbstractList<Entry> {
        private final Matches listed;

        Entries(Matches listed) {
            this.listed = listed;
        }

        @Override
        public int size() {
            return listed.count();
        }

        @Override
        public Entry get(int index) {
            int id = listed.idAt(index);
            return (listed.equals(matches) ? at(index) : withId(id))
                    .map(FoundPicture::entry)
                    .orElseGet(() -> Entry.builder(URI.create(STAND_IN + id), "")
                            .content(InputStream::nullInputStream)
                            .build());
        }

        /** Looks only among what is held, where whatever a caller has in hand came from. */
        @Override
        public int indexOf(@Nullable Object wanted) {
            if (wanted instanceof Entry entry && entry.location().toString().startsWith(STAND_IN)) {
                return listed.indexOf(
                        Integer.parseInt(entry.location().toString().substring(STAND_IN.length())));
            }
            return held.values().stream()
                    .flatMap(one -> one.picture().stream())
                    .filter(picture -> picture.entry().equals(wanted))
                    .findFirst()
                    .map(picture -> listed.indexOf(picture.id()))
                    .orElse(-1);
        }
    }
}
