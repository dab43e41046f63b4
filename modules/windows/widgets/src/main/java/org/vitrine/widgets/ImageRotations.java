package org.vitrine.widgets;

import java.util.Objects;
import java.util.Optional;
import org.openide.util.Lookup;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.source.api.Entry;

/** How the user has rotated images for good. Register it in the default Lookup. */
public interface ImageRotations {
    /** Rotates nothing. */
    ImageRotations NONE = new ImageRotations() {
        @Override
        public Optional<Rotation> peek(Entry image) {
            return Optional.of(Rotation.NONE);
        }

        @Override
        public Rotation read(Entry image) {
            return Rotation.NONE;
        }

        @Override
        public void onChange(Runnable listener) {}
    };

    static ImageRotations getDefault() {
        return Objects.requireNonNullElse(Lookup.getDefault().lookup(ImageRotations.class), NONE);
    }

    /** For the event thread. Empty if it is not in memory; it is then read, and listeners hear of it. */
    Optional<Rotation> peek(Entry image);

    /** Blocks, so it is for any other thread. */
    Rotation read(Entry image);

    /** Runs whenever rotations may have been read or changed. */
    void onChange(Runnable listener);
}
