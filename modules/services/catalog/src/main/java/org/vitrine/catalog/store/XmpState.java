package org.vitrine.catalog.store;

import java.util.Set;
import java.util.stream.Collectors;
import org.vitrine.catalog.api.Annotation;
import org.vitrine.catalog.api.Marks;
import org.vitrine.catalog.xmp.XmpReading;

/**
 * What an image's XMP said when it was last read, so that a later reading shows what another program changed.
 *
 * @param stamp changes when the image or a sidecar does
 * @param sidecar whether a sidecar had a part in it
 */
record XmpState(Marks marks, String stamp, boolean sidecar) {
    static final XmpState NONE = new XmpState(Marks.NONE, "", false);

    /**
     * The row with what another program has changed since this state. XMP that has gone, as when a file was moved
     * without its sidecar, takes no marks with it.
     */
    ImageRow merge(ImageRow row, XmpReading reading) {
        if (!reading.found() || (sidecar && !reading.sidecar())) {
            return row.withMarks(row.marks(), new XmpState(marks, reading.stamp(), sidecar));
        }
        // XMP holds only the bounds of a region that was drawn here, so it has no say over one.
        Set<String> drawn = row.marks().regions().stream()
                .map(Annotation::id)
                .filter(id -> !XmpReading.isForeign(id))
                .collect(Collectors.toSet());
        MarksDifference outside = new MarksDifference(without(drawn, marks), without(drawn, reading.marks()));
        return row.withMarks(outside.applyTo(row.marks()), of(reading));
    }

    static XmpState of(XmpReading reading) {
        return new XmpState(reading.marks(), reading.stamp(), reading.sidecar());
    }

    private static Marks without(Set<String> ids, Marks marks) {
        return marks.withRegions(marks.regions().stream()
                .filter(region -> !ids.contains(region.id()))
                .toList());
    }
}
