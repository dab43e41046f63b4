package org.vitrine.library.ui;

import java.net.URI;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.library.ui.model.Indexer;
import org.vitrine.shell.api.LibraryFolders;

/** Tells the tree of the library's folders. */
@ServiceProvider(service = LibraryFolders.class)
public final class IndexedFolders implements LibraryFolders {
    @Override
    public List<URI> locations() {
        return Indexer.get().folders().orElse(List.of()).stream()
                .map(state -> state.folder().location())
                .toList();
    }

    @Override
    public void onChange(Runnable listener) {
        Indexer.get().onChange(listener);
        Indexer.get().refreshFolders();
    }
}
