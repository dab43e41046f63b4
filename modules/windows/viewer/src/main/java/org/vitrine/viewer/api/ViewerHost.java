package org.vitrine.viewer.api;

import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.ActionMap;
import javax.swing.JComponent;
import javax.swing.JToolBar;
import org.vitrine.image.provider.api.Description;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.ToggleAction;

/** The viewer as its extensions see it. Points of the image are upright and at full resolution. */
public interface ViewerHost {

    /** Runs after any change of the image, the page, the view or the pointer. */
    void onChange(Runnable listener);

    Optional<Entry> image();

    /** Empty until the image has been read. */
    Optional<Description> description();

    /** Counts from 0. */
    int page();

    void setPage(int page);

    /** From the image to the canvas, in Swing's units. Empty until the image has been read. */
    Optional<AffineTransform> toCanvas();

    /** Zooms and pans so that a part of the image is in the middle, with room around it. */
    void reveal(Rectangle2D part);

    /** Has the keyboard while the viewer is in use, in full screen too. */
    JComponent canvas();

    /** Paints over the picture, in the canvas's coordinates. */
    void addOverlay(Consumer<Graphics2D> overlay);

    /** Gives a tool the mouse first. A press or a click that it consumes neither pans nor zooms. */
    void addTool(MouseAdapter tool);

    /** Shows a panel beside the picture while a switch is on. Turning one on turns the others off. */
    void addPanel(ToggleAction toggle, JComponent panel);

    JToolBar toolBar();

    /** Answers the registered actions by their keys while the viewer is active. */
    ActionMap actions();
}
