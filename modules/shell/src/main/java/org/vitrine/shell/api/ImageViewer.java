package org.vitrine.shell.api;

import java.util.Objects;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;

/** The window that shows the current image of the {@link ImageSequence}. */
public interface ImageViewer {

    static ImageViewer getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(ImageViewer.class));
    }

    void show(boolean fullScreen);

    /**
     * Covers the screen with an image until the windows have loaded and {@link #show} takes over. It waits a moment for
     * the picture, so it is not for the event thread.
     */
    void showWhileStarting(Entry image) throws InterruptedException;
}
