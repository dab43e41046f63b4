package org.vitrine.viewer.canvas;

import java.util.Optional;
import org.vitrine.image.api.Size;

/**
 * What is known of the version of an image that has more pixels: a RAW file's sensor data, or a drawing enlarged.
 *
 * @param size present if there is one that is worth showing
 * @param obstacle why there is none, if that is something for the user to mend
 * @param onScreen whether it has arrived for all that is in view
 */
public record FinerState(Optional<Size> size, Optional<String> obstacle, boolean onScreen) {

    static final FinerState NONE = new FinerState(Optional.empty(), Optional.empty(), false);

    FinerState withOnScreen(boolean shown) {
        return new FinerState(size, obstacle, shown);
    }
}
