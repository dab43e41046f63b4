package org.vitrine.catalog.store;

import java.net.URI;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.vitrine.catalog.api.StoredContent;
import org.vitrine.source.api.Entry;

/**
 * What a listing said of an image when it was last seen, which is enough to list it again without its source.
 *
 * @param type empty if unknown
 * @param size negative if unknown
 */
record ListedFacts(
        String name,
        String type,
        long size,
        @Nullable Instant created,
        @Nullable Instant modified,
        boolean remote) {

    static ListedFacts of(Entry image) {
        return new ListedFacts(
                image.name(),
                image.contentType().orElse(""),
                image.size().orElse(-1),
                image.created().orElse(null),
                image.modified().orElse(null),
                image.isRemote());
    }

    ListedFacts named(String newName) {
        return new ListedFacts(newName, type, size, created, modified, remote);
    }

    ListedFacts withRemote(boolean isRemote) {
        return new ListedFacts(name, type, size, created, modified, isRemote);
    }

    Entry entryAt(URI location) {
        StoredContent content = new StoredContent(location, remote, "");
        return Entry.builder(location, name)
                .contentType(type.isEmpty() ? "image/*" : type)
                .size(size)
                .created(created)
                .modified(modified)
                .remote(remote)
                .hidden(false)
                .content(content)
                .ability(content)
                .build();
    }
}
