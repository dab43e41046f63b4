package org.vitrine.catalog.store;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.vitrine.catalog.xmp.MarkField;
import org.vitrine.catalog.xmp.MarkLayer;
import org.vitrine.catalog.xmp.MarkLayer.Dialect;
import org.vitrine.catalog.xmp.MarkLayer.Holder;
import org.vitrine.catalog.xmp.QuarterTurns;
import org.vitrine.catalog.xmp.StatedMarks;
import org.vitrine.catalog.xmp.XmpReading;
import org.vitrine.image.api.Orientation;
import org.vitrine.marks.api.Marks;

/**
 * What each layer said last. A change in any of them counts, even if a stronger one says something else.
 *
 * @param layers those that stated something
 * @param gone those of them that have since disappeared
 * @param writing what Vitrine is putting into a sidecar, which is no change of another program when it shows there
 * @param orientation the image's own, to which the stated rotations are relative
 */
record LayerMemory(
        Map<MarkLayer, StatedMarks> layers,
        Set<MarkLayer> gone,
        Map<MarkLayer, StatedMarks> writing,
        Optional<Orientation> orientation)
        implements OutsideMemory {

    LayerMemory {
        layers = layers.entrySet().stream()
                .filter(layer -> !layer.getValue().fields().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        gone = gone.stream().filter(layers::containsKey).collect(Collectors.toUnmodifiableSet());
        writing = Map.copyOf(writing);
        orientation = layers.values().stream().anyMatch(stated -> stated.states(MarkField.ROTATION))
                ? orientation
                : Optional.empty();
    }

    @Override
    public Marks marks() {
        return StatedMarks.stack(new TreeMap<>(layers).values(), Marks.NONE);
    }

    @Override
    public boolean sidecar() {
        return !of(Holder.SHARED_SIDECAR, layers).isEmpty()
                || !of(Holder.OWN_SIDECAR, layers).isEmpty();
    }

    LayerMemory whileWriting(Map<MarkLayer, StatedMarks> sidecar) {
        return new LayerMemory(layers, gone, sidecar, orientation);
    }

    @Override
    public Update update(Marks current, XmpReading reading) {
        Map<MarkLayer, StatedMarks> before = withOwnWriting(reading);
        Marks result = followTurnedImage(before, reading) ? current.withRotation(0) : current;
        Map<MarkLayer, StatedMarks> after = new HashMap<>(layers);
        after.putAll(reading.layers());
        Set<MarkLayer> missing = new HashSet<>(layers.keySet());
        missing.removeIf(layer -> reading.layers().containsKey(layer)
                || (reading.unreadable().contains(layer.holder()) && !gone.contains(layer)));

        Map<Holder, MarksDifference> changes = new EnumMap<>(Holder.class);
        Marks below = Marks.NONE;
        for (Holder holder : Holder.values()) {
            FileChange change = new FileChange(of(holder, before), of(holder, after), below);
            changes.put(holder, isStandIn(holder, reading, missing) ? change.additions() : change.difference());
            below = StatedMarks.stack(change.after().values(), below);
        }
        for (Holder holder : reading.oldestFirst()) {
            result = OutsideMemory.apply(changes.getOrDefault(holder, new MarksDifference(result, result)), result);
        }
        // Until the sidecar changes, our writing may still be on its way.
        boolean pending = writing.keySet().stream()
                .allMatch(layer -> stated(layers, layer).equals(stated(after, layer)));
        return new Update(result, new LayerMemory(after, missing, pending ? writing : Map.of(), reading.orientation()));
    }

    /** The remembered layers, with each field brought up to date that shows what Vitrine itself wrote. */
    private Map<MarkLayer, StatedMarks> withOwnWriting(XmpReading reading) {
        Map<MarkLayer, StatedMarks> known = new HashMap<>(layers);
        writing.forEach((layer, written) -> {
            StatedMarks found = reading.layers().get(layer);
            for (MarkField field : MarkField.values()) {
                if (found != null && found.agreesOn(field, written)) {
                    known.put(layer, stated(known, layer).taking(field, found));
                }
            }
        });
        return known;
    }

    /**
     * Whether another program has turned the image itself under an unchanged sidecar. That is then the later change, and
     * the sidecar's new angle to the image is none.
     */
    private boolean followTurnedImage(Map<MarkLayer, StatedMarks> before, XmpReading reading) {
        if (orientation.isEmpty() || reading.orientation().isEmpty() || orientation.equals(reading.orientation())) {
            return false;
        }
        boolean turned = false;
        for (Map.Entry<MarkLayer, StatedMarks> layer : before.entrySet()) {
            StatedMarks old = layer.getValue();
            StatedMarks found = stated(reading.layers(), layer.getKey());
            if (old.states(MarkField.ROTATION)
                    && found.states(MarkField.ROTATION)
                    && QuarterTurns.after(orientation.get(), old.marks().rotation())
                            == QuarterTurns.after(
                                    reading.orientation().get(), found.marks().rotation())) {
                layer.setValue(old.taking(MarkField.ROTATION, found));
                turned = true;
            }
        }
        return turned;
    }

    /** Whether a file comes after one that was lost. Its program may never have seen the marks that it lacks. */
    private boolean isStandIn(Holder holder, XmpReading reading, Set<MarkLayer> missing) {
        return gone.stream()
                        .anyMatch(layer ->
                                layer.holder() == holder && reading.layers().containsKey(layer))
                || (of(holder, layers).isEmpty() && !missing.isEmpty());
    }

    private static StatedMarks stated(Map<MarkLayer, StatedMarks> layers, MarkLayer layer) {
        return layers.getOrDefault(layer, StatedMarks.NOTHING);
    }

    private static Map<Dialect, StatedMarks> of(Holder holder, Map<MarkLayer, StatedMarks> layers) {
        Map<Dialect, StatedMarks> dialects = new EnumMap<>(Dialect.class);
        layers.forEach((layer, stated) -> {
            if (layer.holder() == holder) {
                dialects.put(layer.dialect(), stated);
            }
        });
        return dialects;
    }
}
