package org.vitrine.shell.api;

import java.net.URI;
import java.util.List;

/** The folders that the user has added to the library, for the tree. For the event thread. */
public interface LibraryFolders {
    /** The layer folder of the actions that the tree lists above them. */
    String VIEWS = "Vitrine/LibraryViews";

    /** None until they have been read. */
    List<URI> locations();

    void onChange(Runnable listener);
}
