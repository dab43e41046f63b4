package org.vitrine.catalog.xmp;

import java.util.Comparator;

/** One place where other programs leave marks. Layers sort from the weakest to the strongest. The names are stored. */
public record MarkLayer(Holder holder, Dialect dialect) implements Comparable<MarkLayer> {
    private static final Comparator<MarkLayer> ORDER =
            Comparator.comparing(MarkLayer::holder).thenComparing(MarkLayer::dialect);

    /** The file. */
    public enum Holder {
        IMAGE,
        TAKEOUT,
        /** photo.xmp */
        SHARED_SIDECAR,
        /** photo.jpg.xmp */
        OWN_SIDECAR
    }

    /** The fields in it. One file can say a thing in several ways, of which a program changes only its own. */
    public enum Dialect {
        EXIF,
        IPTC,
        DIGIKAM,
        DARKTABLE,
        STANDARD
    }

    @Override
    public int compareTo(MarkLayer other) {
        return ORDER.compare(this, other);
    }
}
