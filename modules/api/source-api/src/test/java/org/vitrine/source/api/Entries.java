package org.vitrine.source.api;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.util.List;
import java.util.UUID;

/** Entries that live in memory. */
final class Entries {
    private Entries() {}

    static Entry.Builder file(String name) {
        return file(name, new byte[0]);
    }

    static Entry.Builder file(String name, byte[] bytes) {
        return named(name).size(bytes.length).content(() -> new ByteArrayInputStream(bytes));
    }

    static Entry image(String name) {
        return file(name).contentType("image/test").build();
    }

    static Entry folder(String name, Entry... children) {
        return named(name)
                .folder(sink -> {
                    for (Entry child : children) {
                        sink.accept(child);
                    }
                })
                .build();
    }

    /** A location of its own, so that no two tests meet in a cache. */
    static Entry.Builder named(String name) {
        return Entry.builder(URI.create("test:/" + UUID.randomUUID()), name);
    }

    static List<String> names(List<Entry> entries) {
        return entries.stream().map(Entry::name).toList();
    }
}
