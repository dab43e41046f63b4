package org.vitrine.library.api;

import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;

/** A way to narrow a search by a click. */
@Messages({
    "Facet.YEAR=Year",
    "Facet.CAMERA=Camera",
    "Facet.LENS=Lens",
    "Facet.PLACE=Place",
    "Facet.TAG=Tag",
    "Facet.RATING=Rating",
    "Facet.TYPE=Type"
})
public enum Facet {
    YEAR,
    CAMERA,
    LENS,
    PLACE,
    TAG,
    RATING,
    TYPE;

    /** @param filter narrows the search to exactly these */
    public record Value(String text, int count, String filter) {}

    public String displayName() {
        return NbBundle.getMessage(Facet.class, "Facet." + name());
    }
}
