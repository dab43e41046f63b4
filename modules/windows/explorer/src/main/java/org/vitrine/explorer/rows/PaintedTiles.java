package org.vitrine.explorer.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vitrine.image.provider.api.Outcome;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.Thumbnails;

/** Remembers what the tiles in view were painted from, since sending a whole screen for each thumbnail costs a frame. */
final class PaintedTiles {
    private final Thumbnails thumbnails;
    private final Map<Integer, List<Optional<Outcome>>> sources = new HashMap<>();

    PaintedTiles(Thumbnails thumbnails) {
        this.thumbnails = thumbnails;
    }

    /** Call it before painting any part of a tile. A change is left for {@link #takeChanged}, which has all of it painted. */
    void notePainting(int index, Entry entry) {
        sources.computeIfAbsent(index, same -> thumbnails.sourcesOf(entry));
    }

    /** The indices from first to last that would now look different. All others are forgotten. */
    List<Integer> takeChanged(List<Entry> entries, int first, int last) {
        sources.keySet().removeIf(index -> index < first || index > last);
        List<Integer> changed = sources.keySet().stream()
                .filter(index -> !thumbnails.sourcesOf(entries.get(index)).equals(sources.get(index)))
                .toList();
        changed.forEach(sources::remove);
        return changed;
    }
}
