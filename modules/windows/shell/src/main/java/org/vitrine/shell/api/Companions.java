package org.vitrine.shell.api;

import java.util.List;
import java.util.Objects;
import org.openide.util.Lookup;
import org.vitrine.containers.RawFormat;
import org.vitrine.source.api.Entry;

/** The RAW files that the browser shows as one item with their JPEG. For the event thread. */
public interface Companions {
    static Companions getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(Companions.class));
    }

    static boolean isRaw(Entry file) {
        return RawFormat.isExtension(file.extension());
    }

    /** The files that an entry stands for besides itself; none unless it is the JPEG of a pair. */
    List<Entry> of(Entry shown);

    /** Runs whenever the answer may differ. */
    void onChange(Runnable listener);
}
