package org.vitrine.viewer;

import java.io.InputStream;
import java.net.URI;
import java.util.List;
import org.vitrine.source.api.Entry;

/** Entries that are only names. */
public final class TestImages {
    private TestImages() {}

    public static Entry image(String name) {
        return Entry.builder(URI.create("test:/" + name), name)
                .content(InputStream::nullInputStream)
                .build();
    }

    /** One image for each letter. */
    public static List<Entry> images(String letters) {
        return letters.chars()
                .mapToObj(Character::toString)
                .map(TestImages::image)
                .toList();
    }
}
