package org.vitrine.viewer.canvas;

import java.awt.image.BufferedImage;
import java.util.Optional;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Picture;

/** Plays the provider's part towards a view. */
final class Arrivals {
    private Arrivals() {}

    static void arrive(ViewState state, Size size, boolean standIn) {
        Picture picture = new Picture(
                new Description("PNG", size, 1, Calibration.NONE, Optional.empty(), standIn),
                Pixels.ofArgb(1, 1, new int[1], false),
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB),
                new Range(0, 255),
                Optional.empty());
        state.loaded(picture, !standIn, null, null);
    }
}
