package org.vitrine.source.gallery;

import java.io.IOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.gallery.document.JsonDocument;
import org.vitrine.source.spi.Folder;

/** A folder whose items are written inside its gallery. It holds only their place, so any number of them fit. */
final class InlineFolder implements Folder {
    private final URI location;
    private final String name;
    private final Folder parent;
    private final JsonDocument.Bookmark bookmark;
    private final List<Long> offsets;
    private final ItemReader items;
    private final AtomicBoolean listed = new AtomicBoolean();

    InlineFolder(
            URI location,
            String name,
            Folder parent,
            JsonDocument.Bookmark bookmark,
            List<Long> offsets,
            ItemReader items) {
        this.location = location;
        this.name = name;
        this.parent = parent;
        this.bookmark = bookmark;
        this.offsets = offsets;
        this.items = items;
    }

    @Override
    public boolean isOrdered() {
        return true;
    }

    @Override
    public void list(EntrySink sink) throws IOException {
        // The first listing follows its parent's. A later one is a refresh, and asks the server.
        try (JsonDocument page =
                listed.getAndSet(true) ? JsonDocument.refreshed(bookmark.file()) : JsonDocument.of(bookmark.file())) {
            if (page.returnTo(bookmark)) {
                new GalleryListing(self(), this, sink).read(page, offsets, items);
                return;
            }
        }
        Entry moved = parent.child(name).orElseThrow(() -> new NoSuchFileException(name));
        Listing.of(moved).hidden(true).otherFiles(true).stream(sink);
    }

    @Override
    public Optional<Entry> child(String childName) throws IOException {
        return GalleryListing.find(this, self().childLocation(childName));
    }

    private Entry self() {
        return Entry.builder(location, name).folder(this).build();
    }
}
