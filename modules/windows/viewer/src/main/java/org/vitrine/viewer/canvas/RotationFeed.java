package org.vitrine.viewer.canvas;

import java.net.URI;
import java.util.Optional;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.ImageRotations;

/**
 * Gives the view its image's lasting rotation. The neighbours' are read ahead. After a jump the picture waits a moment
 * for its own, so that it does not show unturned first.
 */
final class RotationFeed {
    private static final int PATIENCE_MILLIS = 200;

    private final ViewState state;
    private final Runnable onChange;
    private final Timer patience = new Timer(PATIENCE_MILLIS, event -> stopWaiting());
    private ImageRotations rotations = ImageRotations.NONE;
    private @Nullable URI location;

    /** Set while rotations are slow to come, so that paging does not wait for each of them in turn. */
    private boolean late;

    RotationFeed(ViewState state, Runnable onChange) {
        this.state = state;
        this.onChange = onChange;
        patience.setRepeats(false);
    }

    void follow(ImageRotations source) {
        rotations = source;
        source.onChange(onChange);
        onChange.run();
    }

    /** Passes on the rotation of the view's image, and tells whether its picture may show. */
    boolean update() {
        Entry image = state.image().orElse(null);
        // A first picture does not wait, since the catalog may still have to be opened.
        boolean paged = location != null && image != null && !location.equals(image.location());
        location = image == null ? null : image.location();
        Optional<Rotation> known = image == null ? Optional.of(Rotation.NONE) : rotations.peek(image);
        if (known.isPresent()) {
            patience.stop();
            late = false;
            state.setRotation(known.get());
        } else if (paged && !late) {
            patience.start();
        }
        state.neighbours().forEach(rotations::peek);
        return !patience.isRunning();
    }

    Rotation of(Entry neighbour) {
        return rotations.peek(neighbour).orElse(Rotation.NONE);
    }

    private void stopWaiting() {
        late = true;
        onChange.run();
    }
}
