package org.vitrine.catalog.store;

import java.util.Set;
import java.util.stream.Collectors;
import org.vitrine.catalog.xmp.XmpReading;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;

/** What a row remembers of other programs' marks. */
sealed interface OutsideMemory permits LayerMemory, MergedMemory {
    record Update(Marks marks, OutsideMemory memory) {}

    /** What the files said together. */
    Marks marks();

    /** Whether an XMP sidecar had a part in it. */
    boolean sidecar();

    /** Takes over what has changed since. What has gone, as when a file was moved without its sidecar, takes no marks. */
    Update update(Marks current, XmpReading reading);

    /** Makes another program's change. XMP holds only the bounds of a region that was drawn here, so it has no say. */
    static Marks apply(MarksDifference change, Marks current) {
        Set<String> drawn = current.regions().stream()
                .map(Annotation::id)
                .filter(id -> !XmpReading.isForeign(id))
                .collect(Collectors.toSet());
        return new MarksDifference(without(drawn, change.before()), without(drawn, change.after())).applyTo(current);
    }

    private static Marks without(Set<String> ids, Marks marks) {
        return marks.withRegions(marks.regions().stream()
                .filter(region -> !ids.contains(region.id()))
                .toList());
    }
}
