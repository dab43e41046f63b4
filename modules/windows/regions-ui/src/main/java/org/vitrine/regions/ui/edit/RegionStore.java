package org.vitrine.regions.ui.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.ChangeSupport;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

/** The regions of images with the edits that are still on their way to the disk, so that no shape jumps back. */
public final class RegionStore {
    private final LiveMarks marks;
    private final ChangeSupport changes = new ChangeSupport(this);
    private final Deque<Pending> pending = new ArrayDeque<>();

    /** @param edit may meet regions that it has changed already, so doing it twice must equal doing it once */
    private record Pending(Entry image, UnaryOperator<List<Annotation>> edit) {}

    public RegionStore(LiveMarks marks) {
        this.marks = marks;
        marks.onChange(changes::fireChange);
    }

    void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    public List<Annotation> regionsOf(Entry image) {
        List<Annotation> regions = marks.peek(image).map(Marks::regions).orElse(List.of());
        for (Pending unsaved : pending) {
            if (unsaved.image().location().equals(image.location())) {
                regions = unsaved.edit().apply(regions);
            }
        }
        return regions;
    }

    /** @param name what Undo calls it */
    public void add(String name, Entry image, List<Annotation> added) {
        edit(name, image, regions -> {
            Set<String> ids = regions.stream().map(Annotation::id).collect(Collectors.toSet());
            return Stream.concat(regions.stream(), added.stream().filter(region -> !ids.contains(region.id())))
                    .toList();
        });
    }

    /** @param change sets a value, whatever was there */
    public void change(String name, Entry image, String id, UnaryOperator<Annotation> change) {
        edit(
                name,
                image,
                regions -> regions.stream()
                        .map(region -> region.id().equals(id) ? change.apply(region) : region)
                        .toList());
    }

    void remove(String name, Entry image, String id) {
        edit(
                name,
                image,
                regions -> regions.stream()
                        .filter(region -> !region.id().equals(id))
                        .toList());
    }

    private void edit(String name, Entry image, UnaryOperator<List<Annotation>> edit) {
        Pending unsaved = new Pending(image, edit);
        pending.add(unsaved);
        marks.edit(name, List.of(image), old -> old.withRegions(edit.apply(old.regions())));
        // If the write fails, the user is told and the shape goes back to what the disk has.
        marks.whenWritten(List.of(image), () -> {
            pending.remove(unsaved);
            changes.fireChange();
        });
        changes.fireChange();
    }
}
