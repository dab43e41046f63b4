package org.vitrine.image.spi;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Optional;
import org.vitrine.source.api.Entry;

/**
 * Draws over the viewer's picture. Register one with {@code @ServiceProvider(service = ViewerOverlay.class)}. It is called
 * on the event thread, so it draws what it has in memory. One that throws is named in the log and left out from then on.
 */
public interface ViewerOverlay {
    /** What the viewer shows at the moment of painting. More may be added, so only the viewer implements it. */
    interface Scene {
        Entry image();

        /** Counts from 0. */
        int page();

        /** From the image's upright full-resolution pixels to the canvas. Empty until the image has been read. */
        Optional<AffineTransform> toCanvas();

        Rectangle canvas();
    }

    /** @param g in the canvas's coordinates */
    void paint(Graphics2D g, Scene scene);

    /** @param repaint to be run, on any thread, whenever there is something else to draw */
    default void onChange(Runnable repaint) {}
}
