package org.vitrine.shell.api;

import java.util.List;
import java.util.Optional;
import javax.swing.event.ChangeListener;
import org.vitrine.source.api.Entry;

/** The images of a folder or a search, in their window's order, and the current one among them. */
public interface ImageSequence {

    static ImageSequence getDefault() {
        return CurrentSequence.INSTANCE;
    }

    /**
     * The same object until the images change. A very long list fetches its entries as they are asked for: meanwhile one
     * that is no {@linkplain Entry#isMedia media} stands in, and the listeners hear when it has come.
     */
    List<Entry> images();

    /** The position of the current image, or -1 if there is none. */
    int index();

    default Optional<Entry> current() {
        return index() < 0 ? Optional.empty() : Optional.of(images().get(index()));
    }

    void moveTo(int index);

    /** Whether more images may still arrive. */
    boolean isLoading();

    /** Brings the window that holds these images to the front. */
    void showWindow();

    void addChangeListener(ChangeListener listener);

    void removeChangeListener(ChangeListener listener);
}
