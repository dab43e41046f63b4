package org.vitrine.catalog.api;

import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

/** What an edit did to one image. */
public record Change(Entry image, Marks before, Marks after) {

    public Change reversed() {
        return new Change(image, /* before= */ after, /* after= */ before);
    }
}
