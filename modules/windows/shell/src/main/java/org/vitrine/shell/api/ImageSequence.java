package org.vitrine.shell.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.event.ChangeListener;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;

/** The images of the folder being browsed, in the browser's order, and the current one among them. */
public interface ImageSequence {

    static ImageSequence getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(ImageSequence.class));
    }

    /** An immutable list, which is the same object until the images change. */
    List<Entry> images();

    /** The position of the current image, or -1 if there is none. */
    int index();

    default Optional<Entry> current() {
        return index() < 0 ? Optional.empty() : Optional.of(images().get(index()));
    }

    void moveTo(int index);

    /** Whether more images may still arrive. */
    boolean isLoading();

    void addChangeListener(ChangeListener listener);

    void removeChangeListener(ChangeListener listener);
}
