package org.vitrine.source.spi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;

/** The children of a folder entry. */
@FunctionalInterface
public interface Folder {

    /**
     * Hands over every child as soon as it is known, hidden ones too. A bad child goes to {@link EntrySink#problem} and
     * the rest follow.
     *
     * @throws IOException if the folder itself cannot be read
     */
    void list(EntrySink sink) throws IOException;

    /** The child of this name. Override it where that is quicker than listing. */
    default Optional<Entry> child(String name) throws IOException {
        List<Entry> matches = new ArrayList<>();
        list(entry -> {
            if (entry.name().equals(name)) {
                matches.add(entry);
            }
        });
        return matches.stream().findFirst();
    }

    /** Whether an author chose the order of the children, so that it is kept by default. Does no I/O. */
    default boolean isOrdered() {
        return false;
    }

    /**
     * Whether the children lie at addresses that a document names, as in a gallery. Such a folder is entered only when
     * the user opens it, so that a file which merely lies somewhere has no host contacted. Does no I/O.
     */
    default boolean isListOfAddresses() {
        return false;
    }
}
