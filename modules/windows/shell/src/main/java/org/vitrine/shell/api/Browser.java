package org.vitrine.shell.api;

import java.net.URI;
import java.util.List;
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

    /** Opens the folder around a file here, and selects the file. */
    void reveal(URI file);

    /** The current folder, once it has been found. */
    Optional<Entry> folder();

    /** The current folder, those in the tree, and then those that were opened lately. */
    List<URI> familiarFolders();

    /** Reads the further attributes of these entries again, or of all if none is named, without listing the folder. */
    void reloadAttributes(Set<URI> locations);
}
