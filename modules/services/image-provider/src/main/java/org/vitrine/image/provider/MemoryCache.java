package org.vitrine.image.provider;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.vitrine.image.provider.api.Outcome;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Entry;

/** Outcomes by request, bounded in bytes. The least recently used go first, and pinned ones never. */
final class MemoryCache {

    /** @param version of the file that it was made from, where that was asked */
    record Held(Request request, Outcome outcome, Optional<String> version) {}

    private final long maxBytes;
    private final Map<Request, Held> byAge = new LinkedHashMap<>(256, 0.75f, true);
    private final Map<Entry, Map<Request, Held>> byImage = new HashMap<>();
    private final Map<Request, Integer> pins = new HashMap<>();
    private long bytes;

    MemoryCache(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    synchronized Optional<Outcome> get(Request request) {
        return Optional.ofNullable(byAge.get(request)).map(Held::outcome);
    }

    /** The largest picture of a whole page among those that pass a test. The image itself beats a stand-in. */
    synchronized Optional<Picture> largestWhole(Entry image, int page, Predicate<Held> test) {
        return byImage.getOrDefault(image, Map.of()).values().stream()
                .filter(held -> held.request().page() == page && !(held.request() instanceof Request.Tile))
                .filter(held -> held.outcome() instanceof Picture && test.test(held))
                .map(held -> (Picture) held.outcome())
                .max(Comparator.comparing(
                                (Picture picture) -> !picture.description().standIn())
                        .thenComparingLong(picture -> picture.pixels().size().area()));
    }

    synchronized void put(Request request, Outcome outcome, Optional<String> version) {
        remove(request);
        Held held = new Held(request, outcome, version);
        byAge.put(request, held);
        byImage.computeIfAbsent(request.image(), image -> new HashMap<>()).put(request, held);
        bytes += DerivedPictures.bytesOf(outcome);
        trim();
    }

    synchronized void forget(Entry image) {
        List.copyOf(byImage.getOrDefault(image, Map.of()).keySet()).forEach(this::remove);
    }

    synchronized void pin(Collection<Request> requests) {
        requests.forEach(request -> pins.merge(request, 1, Integer::sum));
    }

    synchronized void unpin(Collection<Request> requests) {
        requests.forEach(request -> pins.computeIfPresent(request, (key, count) -> count == 1 ? null : count - 1));
        trim();
    }

    private void trim() {
        List<Request> oldest = new ArrayList<>();
        long excess = bytes - maxBytes;
        for (Iterator<Held> all = byAge.values().iterator(); excess > 0 && all.hasNext(); ) {
            Held held = all.next();
            if (!pins.containsKey(held.request())) {
                oldest.add(held.request());
                excess -= DerivedPictures.bytesOf(held.outcome());
            }
        }
        oldest.forEach(this::remove);
    }

    private void remove(Request request) {
        Held held = byAge.remove(request);
        if (held != null) {
            bytes -= DerivedPictures.bytesOf(held.outcome());
            byImage.computeIfPresent(request.image(), (image, ofImage) -> {
                ofImage.remove(request);
                return ofImage.isEmpty() ? null : ofImage;
            });
        }
    }
}
