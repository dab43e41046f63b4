package org.vitrine.viewer.canvas;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.FinerVersion;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Finds out whether the image has a version with more pixels, and says when the view should take its tiles from that. */
final class FinerFeed {

    /** With fewer pixels than this many times the preview's, developing gains nothing but the sensor's margins. */
    private static final double WORTHWHILE = 1.2;

    private static final RequestProcessor ASKING = new RequestProcessor("Vitrine finer versions", 4, true);

    /** An image to take tiles from, and the view in its pixels. */
    record TileSource(Entry image, Viewport view, boolean isFiner) {}

    private final ViewState state;
    private @Nullable Entry asked;
    private RequestProcessor.@Nullable Task asking;

    FinerFeed(ViewState state) {
        this.state = state;
    }

    void update() {
        Entry image = state.image().orElse(null);
        if (asked != null && !asked.equals(image)) {
            asked = null;
            Objects.requireNonNull(asking).cancel();
        }
        Description shown =
                state.description().filter(known -> known.basis().isRefinable()).orElse(null);
        // Asking about a remote file would download all of it, which a look at its preview must not.
        if (image != null && shown != null && asked == null && state.isSharp() && (!image.isRemote() || isEnlarged())) {
            asked = image;
            asking = ASKING.post(() -> {
                FinerState found = ask(image, shown);
                EventQueue.invokeLater(() -> {
                    if (state.image().equals(Optional.of(image))) {
                        state.setFiner(found);
                    }
                });
            });
        }
    }

    TileSource sourceFor(Entry image, Viewport view) {
        return state.finer()
                .size()
                .filter(size -> view.scale() > 1)
                .map(size -> new TileSource(FinerVersion.of(image), view.ofFiner(size), true))
                .orElse(new TileSource(image, view, false));
    }

    private boolean isEnlarged() {
        return state.viewport().filter(view -> view.scale() > 1).isPresent();
    }

    private static FinerState ask(Entry image, Description shown) {
        try {
            Size size = ImageProvider.getDefault()
                    .describe(FinerVersion.of(image), 0)
                    .size();
            double across = (double) size.width() / shown.size().width();
            double down = (double) size.height() / shown.size().height();
            // A preview that the camera has cropped to another shape cannot be laid over the sensor.
            boolean fits = across >= WORTHWHILE && Math.abs(across / down - 1) < 0.03;
            return new FinerState(fits ? Optional.of(size) : Optional.empty(), Optional.empty(), false);
        } catch (IOException e) {
            return new FinerState(
                    Optional.empty(), Optional.of(Problem.of(image, e).plainCause()), false);
        }
    }
}
