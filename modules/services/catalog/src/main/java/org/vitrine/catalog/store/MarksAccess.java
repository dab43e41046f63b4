package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.vitrine.catalog.api.Change;
import org.vitrine.catalog.api.LinkedMarks;
import org.vitrine.catalog.xmp.XmpReader;
import org.vitrine.marks.api.Marks;
import org.vitrine.marks.api.SourceMarks;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** Reads and edits the marks of listed images. Files are looked at first, so that transactions stay short. */
final class MarksAccess {
    private static final int BATCH = 1000;

    private final CatalogStore store;
    private final OutsideChangeObserver observer;
    private final Fingerprinter fingerprinter;
    private final SidecarMirror sidecars;

    MarksAccess(CatalogStore store, Fingerprinter fingerprinter) {
        XmpReader xmp = new XmpReader();
        this.store = store;
        observer = new OutsideChangeObserver(store, xmp);
        this.fingerprinter = fingerprinter;
        sidecars = new SidecarMirror(store, xmp);
    }

    SidecarMirror sidecars() {
        return sidecars;
    }

    Map<URI, Marks> read(Collection<Entry> images) throws IOException {
        List<FileObservation> observations = look(images, false);
        Map<String, ImageRow> current = new HashMap<>();
        observations.forEach(observation -> current.put(observation.key(), observation.update(observation.known())));
        for (List<FileObservation> news : batches(
                observations.stream()
                        .filter(observation -> observation.stated().isEmpty() && observation.isNews())
                        .toList(),
                BATCH)) {
            store.updateOrWarn(rows -> {
                for (FileObservation observation : news) {
                    Optional<ImageRow> row = rows.at(observation.key());
                    // A row that has moved away meanwhile is not made again.
                    if (row.isPresent() || observation.known().id() == 0) {
                        current.put(observation.key(), rows.put(observation.update(row.orElse(observation.known()))));
                    }
                }
            });
        }
        fingerprinter.completeLater(current.values());
        sidecars.writeLater(current.values());
        Map<URI, Marks> marks = new LinkedHashMap<>();
        for (FileObservation observation : observations) {
            marks.put(
                    observation.image().location(),
                    observation
                            .stated()
                            .map(SourceMarks::marks)
                            .orElse(Objects.requireNonNull(current.get(observation.key()))
                                    .marks()));
        }
        return marks;
    }

    private record Edited(ImageRow row, Change change) {}

    List<Change> edit(Collection<Entry> images, BiFunction<Entry, Marks, Marks> edit) throws IOException {
        List<FileObservation> observations = look(images, true);
        for (FileObservation observation : observations) {
            if (observation.stated().isPresent()) {
                LinkedMarks.fetchIfPossible(observation.image());
            }
        }
        List<Edited> edited = store.write(rows -> {
            List<Edited> edits = new ArrayList<>();
            Set<String> done = new HashSet<>();
            for (FileObservation observation : observations) {
                Cancellation.check();
                if (done.add(observation.key())) {
                    edit(rows, observation, edit).ifPresent(edits::add);
                } else if (rows.changed().containsKey(URI.create(observation.key()))) {
                    rows.announce(
                            observation.image().location(),
                            rows.at(observation.key()).orElseThrow().marks());
                }
            }
            return edits;
        });
        fingerprinter.completeLater(edited.stream().map(Edited::row).toList());
        sidecars.writeLater(edited.stream().map(Edited::row).toList());
        return edited.stream().map(Edited::change).toList();
    }

    private static Optional<Edited> edit(
            ImageTable rows, FileObservation observation, BiFunction<Entry, Marks, Marks> edit) throws SQLException {
        ImageRow unstored = observation.known().id() == 0
                ? observation.known()
                : ImageRow.unmarked(observation.key(), observation.facts());
        ImageRow row = observation.update(rows.at(observation.key()).orElse(unstored));
        if (row.id() == 0 && observation.stated().isPresent()) {
            row = row.withMarks(observation.stated().get().marks());
        }
        Marks after = edit.apply(observation.image(), row.marks());
        if (row.id() == 0 && row.marks().equals(Marks.NONE) && after.equals(Marks.NONE)) {
            return Optional.empty();
        }
        ImageRow stored = rows.put(SidecarMirror.edited(rows, row, after));
        if (Fingerprinter.isIncomplete(stored)) {
            rows.oweFingerprint(stored);
        }
        if (after.equals(row.marks())) {
            return Optional.empty();
        }
        rows.announce(observation.image().location(), after);
        return Optional.of(new Edited(stored, new Change(observation.image(), row.marks(), after)));
    }

    private List<FileObservation> look(Collection<Entry> images, boolean editing) throws IOException {
        List<FileObservation> observations = new ArrayList<>();
        for (List<Entry> batch : batches(List.copyOf(images), BATCH)) {
            for (FileObservation observation : observer.look(batch, editing)) {
                observations.add(Fingerprinter.completeIfFew(observation, images.size()));
            }
        }
        return observations;
    }

    static <T> List<List<T>> batches(List<T> all, int size) {
        return IntStream.iterate(0, start -> start < all.size(), start -> start + size)
                .mapToObj(start -> all.subList(start, Math.min(all.size(), start + size)))
                .toList();
    }
}
