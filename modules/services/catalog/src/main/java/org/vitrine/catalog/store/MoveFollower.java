package org.vitrine.catalog.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** Brings each listed image together with its own row: marks follow a moved picture, and leave a place that a stranger took. */
record MoveFollower(CatalogStore store) {
    /** An image with its row, which has no id if it is unmarked. */
    record Listed(Entry image, ImageRow row) {}

    private record KnownRows(List<Listed> listed, Set<Long> knownSizes, Map<String, List<ImageRow>> replaced) {}

    private static final int BATCH = 1000;
    /** One round frees a place, the next frees the newcomer's own row from a stranger, and the third joins them. */
    private static final int MOST_ROUNDS = 3;

    /** For a listing that shows no marks. It spends nothing on a file unless a marked one has its size. */
    void notice(List<Entry> images) throws IOException {
        for (List<Entry> batch : MarksAccess.batches(images, BATCH)) {
            Set<Long> known = store.read(rows -> rows.knownSizes(sizesOf(batch)));
            follow(batch.stream().filter(image -> known.contains(sizeOf(image))).toList());
        }
    }

    List<Listed> follow(List<Entry> images) throws IOException {
        LocationKeys keys = new LocationKeys();
        List<String> locations = images.stream().map(keys::of).toList();
        KnownRows found = lookUp(images, locations);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Relocation> relocations = plan(found);
            if (relocations.isEmpty()) {
                break;
            }
            store.updateOrWarn(rows -> {
                for (Relocation relocation : relocations) {
                    relocation.apply(rows);
                }
            });
            found = lookUp(images, locations);
        }
        return found.listed();
    }

    private KnownRows lookUp(List<Entry> images, List<String> keys) throws IOException {
        return store.read(rows -> {
            List<Listed> listed = new ArrayList<>();
            Map<String, List<ImageRow>> replaced = new HashMap<>();
            for (int i = 0; i < images.size(); i++) {
                String key = keys.get(i);
                Optional<ImageRow> row = rows.at(key);
                if (row.isEmpty()) {
                    replaced.put(key, rows.replacedAt(key));
                }
                listed.add(
                        new Listed(images.get(i), row.orElse(ImageRow.unmarked(key, ListedFacts.of(images.get(i))))));
            }
            return new KnownRows(listed, rows.knownSizes(sizesOf(images)), replaced);
        });
    }

    private List<Relocation> plan(KnownRows found) throws IOException {
        MoveDetector moves = new MoveDetector(store);
        List<Relocation> relocations = new ArrayList<>();
        for (Listed one : found.listed()) {
            Cancellation.check();
            ImageRow row = one.row();
            if (!OutsideChangeObserver.isLocal(one.image(), row)) {
                continue;
            }
            if (row.id() != 0) {
                Optional<Entry> changed = OutsideChangeObserver.changedFile(one.image(), row);
                if (changed.isPresent()) {
                    relocations.addAll(moves.forChanged(changed.get(), row));
                }
                continue;
            }
            List<Relocation> arrivals = found.knownSizes().contains(sizeOf(one.image()))
                    ? moves.forNewcomer(one.image(), row.location())
                    : List.of();
            relocations.addAll(
                    arrivals.isEmpty()
                            ? MoveDetector.forReturned(
                                    one.image(), found.replaced().getOrDefault(row.location(), List.of()))
                            : arrivals);
        }
        Cancellation.check();
        // Where two files have a claim on one row, the surer one comes first.
        relocations.sort(Comparator.comparing(Relocation::kind)
                .thenComparing(move -> !LocationKeys.nameOf(move.target())
                        .equals(move.source().facts().name())));
        return relocations;
    }

    private static Set<Long> sizesOf(List<Entry> images) {
        return images.stream().map(MoveFollower::sizeOf).collect(Collectors.toSet());
    }

    private static long sizeOf(Entry image) {
        return image.size().orElse(-1);
    }
}
