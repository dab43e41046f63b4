package org.vitrine.library.update;

import java.util.concurrent.atomic.AtomicInteger;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.library.api.UpdateObserver;
import org.vitrine.library.index.FolderRow;
import org.vitrine.library.index.IndexFile;

/** What work on one of the library's folders goes by. */
public final class UpdateContext {
    private final IndexFile index;
    private final Catalog catalog;
    private final LibraryFolder folder;
    private final UpdateObserver observer;
    private final Runnable changed;
    private final Pace pace;
    private final AtomicInteger counted = new AtomicInteger();

    /** @param changed runs after each transaction */
    public UpdateContext(
            IndexFile index, Catalog catalog, LibraryFolder folder, UpdateObserver observer, Runnable changed) {
        this.index = index;
        this.catalog = catalog;
        this.folder = folder;
        this.observer = observer;
        this.changed = changed;
        pace = new Pace(observer);
    }

    IndexFile index() {
        return index;
    }

    Catalog catalog() {
        return catalog;
    }

    LibraryFolder folder() {
        return folder;
    }

    UpdateObserver observer() {
        return observer;
    }

    Runnable changed() {
        return changed;
    }

    Pace pace() {
        return pace;
    }

    String root() {
        return FolderRow.keyOf(folder.location());
    }

    /** So many more pictures have been read, or found unchanged. */
    void count(int pictures) {
        observer.progress(counted.addAndGet(pictures), 0);
    }
}
