package org.vitrine.explorer.model;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;

/** Runs of photos that follow each other in a list and were taken in quick succession. Immutable. */
public final class Bursts {
    static final Bursts NONE = new Bursts(Map.of());
    private static final int FEWEST = 3;

    /** Cameras record whole seconds, so frames a tenth apart may differ by one. */
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);

    /** @param spread whether all its photos show, and not only the first */
    public record Burst(List<Entry> photos, boolean spread) {
        public URI first() {
            return photos.get(0).location();
        }
    }

    private final Map<URI, Burst> byPhoto;

    private Bursts(Map<URI, Burst> byPhoto) {
        this.byPhoto = byPhoto;
    }

    /** The attribute that the entries must have loaded. */
    static Optional<Attribute<?>> timeTaken() {
        return Attributes.byId("taken");
    }

    /** @param spread a burst is spread out if any of its photos is among these, or if it would hide the lead */
    static Bursts among(List<Entry> entries, Set<URI> spread, Optional<URI> lead) {
        Optional<Attribute<?>> taken = timeTaken();
        List<Optional<Instant>> times = entries.stream()
                .map(entry -> taken.filter(known -> entry.kind() == Entry.Kind.IMAGE)
                        .<Object>flatMap(known -> entry.get(known))
                        .map(Instant.class::cast))
                .toList();
        Map<URI, Burst> byPhoto = new HashMap<>();
        int start = 0;
        for (int end = 1; end <= entries.size(); end++) {
            if (end == entries.size() || !follows(times.get(end - 1), times.get(end))) {
                List<Entry> run = entries.subList(start, end);
                if (run.size() >= FEWEST) {
                    List<URI> photos = run.stream().map(Entry::location).toList();
                    Burst burst = new Burst(
                            run,
                            photos.stream().anyMatch(spread::contains)
                                    || lead.map(photos::indexOf).orElse(0) > 0);
                    run.forEach(photo -> byPhoto.put(photo.location(), burst));
                }
                start = end;
            }
        }
        return new Bursts(byPhoto);
    }

    public Optional<Burst> of(Entry photo) {
        return Optional.ofNullable(byPhoto.get(photo.location()));
    }

    /** The photos that lie under this one. */
    List<Entry> under(Entry top) {
        Burst burst = byPhoto.isEmpty() ? null : byPhoto.get(top.location());
        return burst == null || burst.spread()
                ? List.of()
                : burst.photos().subList(1, burst.photos().size());
    }

    List<Entry> withThoseUnder(List<Entry> shown) {
        return byPhoto.isEmpty()
                ? shown
                : shown.stream()
                        .flatMap(top -> Stream.concat(Stream.of(top), under(top).stream()))
                        .toList();
    }

    boolean hides(Entry photo) {
        return of(photo)
                .filter(burst -> !burst.spread() && !burst.first().equals(photo.location()))
                .isPresent();
    }

    private static boolean follows(Optional<Instant> one, Optional<Instant> next) {
        return one.isPresent()
                && next.isPresent()
                && Duration.between(one.get(), next.get()).abs().compareTo(LONGEST_PAUSE) <= 0;
    }
}
