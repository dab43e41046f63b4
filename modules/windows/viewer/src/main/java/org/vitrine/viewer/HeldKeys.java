package org.vitrine.viewer;

import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.Timer;
import org.vitrine.shell.api.ImageSequence;

/** Keeps the keys that are pressed while a picture shows but the viewer is not there yet, so that none is lost. */
final class HeldKeys implements KeyEventDispatcher {
    private static final int POLL_MILLIS = 20;
    private static final int MAX_POLLS = 150;

    private final KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    private final List<KeyEvent> held = new ArrayList<>();
    private int polls;

    HeldKeys() {
        keyboard.addKeyEventDispatcher(this);
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        held.add(event);
        return true;
    }

    /** Paging needs the folder's listing, and the shortcuts need the focus. */
    void replayWhenReady(JComponent target, Runnable first) {
        Timer waiting = new Timer(POLL_MILLIS, null);
        waiting.addActionListener(tick -> {
            boolean ready = target.isFocusOwner() && !ImageSequence.getDefault().isLoading();
            if (ready || ++polls == MAX_POLLS) {
                waiting.stop();
                stopHolding();
                first.run();
                if (target.isFocusOwner()) {
                    held.forEach(event -> target.dispatchEvent(copyFor(target, event)));
                }
            }
        });
        waiting.start();
    }

    void stopHolding() {
        keyboard.removeKeyEventDispatcher(this);
    }

    private static KeyEvent copyFor(JComponent target, KeyEvent event) {
        return new KeyEvent(
                target, event.getID(), event.getWhen(), event.getModifiersEx(), event.getKeyCode(), event.getKeyChar());
    }
}
