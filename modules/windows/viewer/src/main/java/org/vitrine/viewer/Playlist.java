package org.vitrine.viewer;

import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.vitrine.source.api.Entry;

/** Chooses each next slide. A shuffle shows every image once before it repeats any, even if the folder changes. */
final class Playlist {
    private static final int DRAWS = 8;

    private final boolean shuffle;
    private final boolean loop;
    private final RandomGenerator random;
    private final Set<URI> shown = new HashSet<>();

    Playlist(boolean shuffle, boolean loop, RandomGenerator random) {
        this.shuffle = shuffle;
        this.loop = loop;
        this.random = random;
    }

    /** The position of the image after the one that now shows; empty at the end. */
    OptionalInt after(List<Entry> images, int index) {
        if (!shuffle) {
            return index + 1 < images.size() || loop
                    ? OptionalInt.of((index + 1) % images.size())
                    : OptionalInt.empty();
        }
        shown.add(images.get(index).location());
        // While most are still to come a few draws find one, and a library of a million is not gone through.
        for (int draw = 0; draw < DRAWS; draw++) {
            int drawn = random.nextInt(images.size());
            if (!shown.contains(images.get(drawn).location())) {
                return OptionalInt.of(drawn);
            }
        }
        int[] left = IntStream.range(0, images.size())
                .filter(other -> !shown.contains(images.get(other).location()))
                .toArray();
        if (left.length > 0) {
            return OptionalInt.of(left[random.nextInt(left.length)]);
        }
        if (!loop) {
            return OptionalInt.empty();
        }
        shown.clear();
        return OptionalInt.of((index + 1 + random.nextInt(Math.max(1, images.size() - 1))) % images.size());
    }
}
