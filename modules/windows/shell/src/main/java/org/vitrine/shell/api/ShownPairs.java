package org.vitrine.shell.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.Lookup;
import org.vitrine.companions.FilePair;
import org.vitrine.source.api.Entry;

/** The pairs that the browser shows as one item, if the user wants that. For the event thread. */
public interface ShownPairs {
    static ShownPairs getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(ShownPairs.class));
    }

    /** The files that an entry stands for besides itself; none unless it leads a pair. */
    List<Entry> of(Entry shown);

    /** The clip of a Live Photo, which has no row of its own whatever the user wants of RAW files. */
    Optional<Entry> liveClipOf(Entry shown);

    /** The items, each followed by the files that it stands for. */
    default List<Entry> expand(List<Entry> shown) {
        return FilePair.expand(shown, this::of);
    }

    /** Runs whenever the answer may differ. */
    void onChange(Runnable listener);
}
