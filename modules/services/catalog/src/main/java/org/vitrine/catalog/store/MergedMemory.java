package org.vitrine.catalog.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitrine.catalog.xmp.MarkField;
import org.vitrine.catalog.xmp.MarkLayer;
import org.vitrine.catalog.xmp.MarkLayer.Dialect;
import org.vitrine.catalog.xmp.MarkLayer.Holder;
import org.vitrine.catalog.xmp.StatedMarks;
import org.vitrine.catalog.xmp.XmpReading;
import org.vitrine.marks.api.Marks;
import org.vitrine.marks.api.TagPaths;

/**
 * All layers as one, in flat marks: what the first release stored, and with no marks, a row that was never read. The
 * next reading turns it into a {@link LayerMemory}.
 *
 * @param sidecar whether a sidecar had a part in it
 */
record MergedMemory(Marks marks, boolean sidecar) implements OutsideMemory {
    static final MergedMemory NONE = new MergedMemory(Marks.NONE, false);

    @Override
    public Update update(Marks current, XmpReading reading) {
        if (sidecar && reading.unreadable().stream().anyMatch(holder -> holder != Holder.TAKEOUT)) {
            return new Update(current, this);
        }
        boolean hasSidecar = reading.hasXmpIn(Holder.SHARED_SIDECAR) || reading.hasXmpIn(Holder.OWN_SIDECAR);
        boolean gone = !marks.equals(Marks.NONE) && !hasSidecar && (sidecar || !reading.hasXmpIn(Holder.IMAGE));
        Map<MarkLayer, StatedMarks> layers = new HashMap<>(reading.layers());
        MarkLayer last = new MarkLayer(sidecar ? Holder.SHARED_SIDECAR : Holder.IMAGE, Dialect.STANDARD);
        if (gone) {
            layers.put(last, remembered(reading.flatMarks()));
        }
        LayerMemory next = new LayerMemory(layers, gone ? Set.of(last) : Set.of(), Map.of(), reading.orientation());
        Marks flat = gone ? marks : reading.flatMarks();
        Marks understood = next.marks();
        if (current.equals(Marks.NONE) && marks.equals(Marks.NONE)) {
            return new Update(understood, next);
        }
        Marks changed = OutsideMemory.apply(new MarksDifference(marks, flat), current);
        return new Update(reinterpreted(changed, flat, understood), next);
    }

    /** What a lost sidecar must have stated, to give these marks over the ones that are left. */
    private StatedMarks remembered(Marks left) {
        StatedMarks stated = StatedMarks.whereSet(marks);
        for (MarkField field : MarkField.values()) {
            if (field.differs(marks, left)) {
                stated = stated.taking(field, new StatedMarks(marks, Set.of(field)));
            }
        }
        return stated;
    }

    /** The same files, better understood, are no change: a field that the user has edited stays. */
    private static Marks reinterpreted(Marks current, Marks flat, Marks understood) {
        Marks result = current;
        for (MarkField field : MarkField.values()) {
            result = field.differs(current, flat) ? result : field.copy(understood, result);
        }
        return result.withTags(tags(current, flat, understood));
    }

    /** Paths take the place of their levels, but not of a leaf that the user has removed. */
    private static List<String> tags(Marks current, Marks flat, Marks understood) {
        List<String> declined = new ArrayList<>();
        Marks arriving = Marks.NONE;
        for (String tag : understood.tags()) {
            String known = flat.hasTag(tag) ? tag : TagPaths.leaf(tag);
            if (flat.hasTag(known) && !current.hasTag(known) && !current.hasTag(tag)) {
                declined.add(tag);
            } else {
                arriving = arriving.withTag(tag);
            }
        }
        Marks result = current;
        for (String tag : flat.tags()) {
            boolean stands = understood.hasTag(tag) || (isLevelOf(tag, declined) && !isLevelOf(tag, arriving.tags()));
            result = stands ? result : result.withoutTag(tag);
        }
        for (String tag : arriving.tags()) {
            result = result.withTag(tag);
        }
        return result.tags();
    }

    private static boolean isLevelOf(String level, List<String> paths) {
        return paths.stream().flatMap(path -> TagPaths.levels(path).stream()).anyMatch(level::equalsIgnoreCase);
    }
}
