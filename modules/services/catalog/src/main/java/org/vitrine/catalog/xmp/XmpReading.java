package org.vitrine.catalog.xmp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.vitrine.image.api.Orientation;
import org.vitrine.marks.api.Marks;

/**
 * What an image and the files beside it say about its marks.
 *
 * @param layers those that are there, even if they state nothing
 * @param oldestFirst the files, by when they were last written
 * @param unreadable the sidecars that are there, but cannot be parsed
 * @param orientation the image's own, if its format is known
 * @param flatMarks as {@link FlatXmpMarks} reads them
 * @param stamp changes when any of the files does
 */
public record XmpReading(
        Map<MarkLayer, StatedMarks> layers,
        List<MarkLayer.Holder> oldestFirst,
        Set<MarkLayer.Holder> unreadable,
        Optional<Orientation> orientation,
        Marks flatMarks,
        String stamp) {

    /** What somebody gets who sees these files for the first time. */
    public Marks marks() {
        return StatedMarks.stack(new TreeMap<>(layers).values(), Marks.NONE);
    }

    public boolean hasXmpIn(MarkLayer.Holder holder) {
        return layers.containsKey(new MarkLayer(holder, MarkLayer.Dialect.STANDARD));
    }

    /** Whether a region came from another program. */
    public static boolean isForeign(String regionId) {
        return regionId.startsWith(MwgRegions.FOREIGN);
    }
}
