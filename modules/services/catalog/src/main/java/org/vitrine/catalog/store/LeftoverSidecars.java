package org.vitrine.catalog.store;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.vitrine.catalog.xmp.MarkLayer;
import org.vitrine.catalog.xmp.StatedMarks;
import org.vitrine.catalog.xmp.XmpReading;
import org.vitrine.source.api.Entry;

/** Keeps a new picture from inheriting the marks in a sidecar that another picture left at its place. */
record LeftoverSidecars(CatalogStore store) {

    /** The unmarked row, which remembers such sidecars as already read. Only a later change in them counts. */
    ImageRow disown(Entry image, ImageRow unmarked, XmpReading reading) throws IOException {
        if (reading.layers().keySet().stream().noneMatch(LeftoverSidecars::isBesideImage)) {
            return unmarked;
        }
        Map<MarkLayer, StatedMarks> leftover = new HashMap<>();
        for (ImageRow earlier : store.read(rows -> rows.displacedAt(unmarked.location()))) {
            leftover.putAll(leftBy(earlier, layer -> true, image, reading));
        }
        for (ImageRow moved : store.read(rows -> rows.cameFrom(unmarked.location()))) {
            if (moved.xmp().memory() instanceof LayerMemory memory) {
                leftover.putAll(leftBy(moved, memory.gone()::contains, image, reading));
            }
        }
        LayerMemory memory = new LayerMemory(leftover, Set.of(), Map.of(), Optional.empty());
        return leftover.isEmpty() ? unmarked : unmarked.withMarks(unmarked.marks(), new XmpState(memory, "", false));
    }

    private static Map<MarkLayer, StatedMarks> leftBy(
            ImageRow earlier, Predicate<MarkLayer> stayedBehind, Entry image, XmpReading reading) throws IOException {
        Map<MarkLayer, StatedMarks> unchanged = new HashMap<>();
        if (earlier.xmp().memory() instanceof LayerMemory memory) {
            memory.layers().forEach((layer, stated) -> {
                if (isBesideImage(layer)
                        && stayedBehind.test(layer)
                        && stated.equals(reading.layers().get(layer))) {
                    unchanged.put(layer, stated);
                }
            });
        }
        return !unchanged.isEmpty() && MoveDetector.isStranger(image, earlier) ? unchanged : Map.of();
    }

    private static boolean isBesideImage(MarkLayer layer) {
        return layer.holder() != MarkLayer.Holder.IMAGE;
    }
}
