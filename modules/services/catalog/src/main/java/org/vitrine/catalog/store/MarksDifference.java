package org.vitrine.catalog.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;

/** The difference between two states of an image's marks, which can be made to a third. */
record MarksDifference(Marks before, Marks after) {

    /** Changes only the fields, tags and regions that differ. */
    Marks applyTo(Marks current) {
        if (current.equals(before)) {
            return after;
        }
        return new Marks(
                pick(Marks::favourite, current),
                pick(Marks::rating, current),
                pick(Marks::label, current),
                tags(current),
                pick(Marks::note, current),
                regions(current),
                pick(Marks::rotation, current));
    }

    private <T> T pick(Function<Marks, T> field, Marks current) {
        return field.apply(field.apply(before).equals(field.apply(after)) ? current : after);
    }

    private List<String> tags(Marks current) {
        if (current.tags().equals(before.tags())) {
            return after.tags();
        }
        Marks result = current;
        for (String tag : before.tags()) {
            result = after.tags().contains(tag) ? result : result.withoutTag(tag);
        }
        for (String tag : after.tags()) {
            result = before.tags().contains(tag) ? result : result.withTag(tag);
        }
        return result.tags();
    }

    private List<Annotation> regions(Marks current) {
        if (current.regions().equals(before.regions())) {
            return after.regions();
        }
        Map<String, Annotation> old = byId(before);
        Map<String, Annotation> result = byId(current);
        for (Annotation region : after.regions()) {
            if (!region.equals(old.remove(region.id()))) {
                result.put(region.id(), region);
            }
        }
        result.keySet().removeAll(old.keySet());
        return List.copyOf(result.values());
    }

    private static Map<String, Annotation> byId(Marks marks) {
        Map<String, Annotation> regions = new LinkedHashMap<>();
        marks.regions().forEach(region -> regions.put(region.id(), region));
        return regions;
    }
}
