package org.vitrine.viewer.compare;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openide.util.ChangeSupport;
import org.vitrine.source.api.Entry;

/** The images being compared, and the active one among them. */
final class Comparison {
    static final int MOST = 4;

    private final ChangeSupport changes = new ChangeSupport(this);
    private final List<Entry> images = new ArrayList<>();
    private int active;

    void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    List<Entry> images() {
        return List.copyOf(images);
    }

    int activeIndex() {
        return active;
    }

    Optional<Entry> active() {
        return images.isEmpty() ? Optional.empty() : Optional.of(images.get(active));
    }

    /** Stops at either end. */
    void activate(int index) {
        active = Math.max(0, Math.min(images.size() - 1, index));
        changes.fireChange();
    }

    void clear() {
        images.clear();
        activate(0);
    }

    /** Adds those that are not there yet, and tells whether all found room. */
    boolean add(List<Entry> more) {
        boolean room = true;
        for (int index = 0; room && index < more.size(); index++) {
            Entry image = more.get(index);
            room = indexOf(image.location()) >= 0 || (images.size() < MOST && images.add(image));
        }
        changes.fireChange();
        return room;
    }

    /** The position of the image with this location, or -1. */
    int indexOf(URI location) {
        return images.stream().map(Entry::location).toList().indexOf(location);
    }

    void remove(URI location) {
        int index = indexOf(location);
        if (index >= 0) {
            images.remove(index);
            activate(index < active ? active - 1 : active);
        }
    }

    /** Puts an image in the place of another, and never shows one twice. */
    void replace(URI old, Entry image) {
        int index = indexOf(old);
        if (index >= 0 && (old.equals(image.location()) || indexOf(image.location()) < 0)) {
            images.set(index, image);
            changes.fireChange();
        } else {
            remove(old);
        }
    }

    /**
     * The nearest image of a folder, counted from the active one, that is not being compared. If the active one is from
     * elsewhere, the search starts at the folder's end.
     *
     * @param direction 1 or -1
     */
    Optional<Entry> candidate(List<Entry> folder, int direction) {
        URI own = active().map(Entry::location).orElse(null);
        int from = IntStream.range(0, folder.size())
                .filter(index -> folder.get(index).location().equals(own))
                .findFirst()
                .orElse(direction > 0 ? -1 : folder.size());
        return IntStream.iterate(
                        from + direction, index -> index >= 0 && index < folder.size(), index -> index + direction)
                .mapToObj(folder::get)
                .filter(image -> indexOf(image.location()) < 0)
                .findFirst();
    }
}
