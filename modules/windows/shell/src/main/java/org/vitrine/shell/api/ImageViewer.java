package org.vitrine.shell.api;

import java.util.Objects;
import org.openide.util.Lookup;

/** The window that shows the current image of the {@link ImageSequence}. */
public interface ImageViewer {

    static ImageViewer getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(ImageViewer.class));
    }

    void show(boolean fullScreen);
}
