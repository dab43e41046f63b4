package org.vitrine.duplicates;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.duplicates.api.Copy;
import org.vitrine.duplicates.api.DuplicateFinder;
import org.vitrine.duplicates.api.DuplicateFinder.Likeness;
import org.vitrine.duplicates.api.DuplicateFinder.Observer;
import org.vitrine.duplicates.api.DuplicateFinder.Stage;
import org.vitrine.duplicates.api.Group;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** Compares bytes first, so that of each set of equal files only one is decoded. */
@ServiceProvider(service = DuplicateFinder.class)
public final class DefaultDuplicateFinder implements DuplicateFinder {
    private final ImageProvider provider = ImageProvider.getDefault();

    @Override
    public List<Group> find(List<Entry> places, Likeness likeness, Observer observer) throws InterruptedIOException {
        ParallelReader workers = new ParallelReader(observer);
        Map<Entry, List<Entry>> twins = new LinkedHashMap<>();
        for (List<Entry> set : SameBytes.sets(ImageCollector.imagesIn(places, observer), workers)) {
            if (likeness == Likeness.SIMILAR || set.size() > 1) {
                twins.put(set.get(0), set);
            }
        }
        List<Entry> distinct = List.copyOf(twins.keySet());
        Map<Entry, Optional<Size>> dimensions = new HashMap<>();
        Map<Entry, List<Entry>> alike = new HashMap<>();
        if (likeness == Likeness.SIMILAR) {
            Map<Entry, ComparedPicture> samples =
                    workers.read(Stage.LOOKING, distinct, image -> ComparedPicture.of(image, provider));
            samples.forEach((image, sample) -> dimensions.put(image, Optional.of(sample.size())));
            SamePicture.sets(distinct, samples, observer).forEach(set -> alike.put(set.get(0), set));
        } else {
            dimensions.putAll(workers.read(Stage.LOOKING, distinct, this::dimensionsOf));
            distinct.forEach(image -> alike.put(image, List.of(image)));
        }
        return distinct.stream()
                .map(first -> copies(alike.getOrDefault(first, List.of()), twins, dimensions))
                .filter(copies -> copies.size() > 1)
                .map(Group::new)
                .toList();
    }

    @Override
    public OptionalLong hashOf(Entry image) throws IOException {
        PerceptualSignature look = ComparedPicture.of(image, provider).look();
        return look.isBlank() ? OptionalLong.empty() : OptionalLong.of(look.hash());
    }

    private static List<Copy> copies(
            List<Entry> alike, Map<Entry, List<Entry>> twins, Map<Entry, Optional<Size>> dimensions) {
        List<Copy> copies = new ArrayList<>();
        for (Entry image : alike) {
            boolean exact = copies.isEmpty();
            for (Entry twin : Objects.requireNonNull(twins.get(image))) {
                copies.add(new Copy(twin, dimensions.getOrDefault(image, Optional.empty()), exact));
            }
        }
        return copies;
    }

    /** Equal files are duplicates even if nothing decodes them. */
    private Optional<Size> dimensionsOf(Entry image) throws InterruptedIOException {
        try {
            return Optional.of(provider.describe(image, 0).size());
        } catch (IOException undecodable) {
            Cancellation.check();
            return Optional.empty();
        }
    }
}
