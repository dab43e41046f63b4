package org.vitrine.viewer.canvas;

import java.awt.EventQueue;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.beans.PropertyChangeListener;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether the loupe is up, and over which spot. All canvases share it, so that compared photos show the same part. */
public final class LoupeKey {
    private static final LoupeKey INSTANCE = new LoupeKey();

    private final KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    private final Set<Runnable> listeners = new LinkedHashSet<>();
    private final KeyEventDispatcher keys = this::lowerIfLetGo;
    private final PropertyChangeListener focus = change -> lower();
    private @Nullable Point2D spot;
    private boolean moving;
    private int heldKey = KeyEvent.VK_UNDEFINED;

    private LoupeKey() {}

    public static LoupeKey get() {
        return INSTANCE;
    }

    /** It stays for as long as the key that is being pressed is held. From a menu, it stays until the next key. */
    public void raise() {
        if (spot != null) {
            return;
        }
        heldKey = EventQueue.getCurrentEvent() instanceof KeyEvent press && press.getComponent() instanceof ImageCanvas
                ? press.getKeyCode()
                : KeyEvent.VK_UNDEFINED;
        keyboard.addKeyEventDispatcher(keys);
        keyboard.addPropertyChangeListener("activeWindow", focus);
        spot = new Point2D.Double(0.5, 0.5);
        tell();
    }

    /** In shares of the image's width and height. Empty while the loupe is down. */
    Optional<Point2D> spot() {
        return Optional.ofNullable(spot);
    }

    void moveTo(Point2D share) {
        // After a drag from one canvas into another, both believe that they have the pointer.
        if (spot != null && !spot.equals(share) && !moving) {
            spot = share;
            moving = true;
            tell();
            moving = false;
        }
    }

    void listen(Runnable listener, boolean on) {
        if (on) {
            listeners.add(listener);
        } else {
            listeners.remove(listener);
        }
    }

    private boolean lowerIfLetGo(KeyEvent event) {
        if (heldKey == KeyEvent.VK_UNDEFINED
                ? event.getID() == KeyEvent.KEY_PRESSED
                : event.getID() == KeyEvent.KEY_RELEASED && event.getKeyCode() == heldKey) {
            lower();
        }
        return false;
    }

    private void lower() {
        keyboard.removeKeyEventDispatcher(keys);
        keyboard.removePropertyChangeListener("activeWindow", focus);
        spot = null;
        tell();
    }

    private void tell() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
