package org.vitrine.shell.api;

import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;

/** The window that shows the current folder. */
public interface Browser {

    static Browser getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(Browser.class));
    }

    /** Brings it to the front. */
    void show();

    /** Opens a folder here, or an image in the viewer. */
    void open(URI location);

    /** The current folder, once it has been found. */
    Optional<Entry> folder();

    /**
     * Keeps up with an item that was made, moved or removed: the browser stays with its folder, and selects what has come
     * into it.
     */
    void follow(Optional<URI> from, Optional<URI> to);

    /** Reads the further attributes of these entries again, or of all if none is named, without listing the folder. */
    void reloadAttributes(Set<URI> locations);
}
