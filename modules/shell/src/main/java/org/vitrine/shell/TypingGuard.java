package org.vitrine.shell;

import java.awt.KeyboardFocusManager;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import javax.swing.text.JTextComponent;
import org.openide.windows.OnShowing;

/**
 * Keeps single-key shortcuts and typing apart, in the platform's own text fields too: a letter that is typed runs no
 * shortcut, and a shortcut that leads to a field is not typed into it.
 */
@OnShowing
public final class TypingGuard extends KeyAdapter implements Runnable {
    private long lastPressElsewhere;

    @Override
    public void run() {
        KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        keyboard.addKeyEventDispatcher(this::isLeftOverFromAShortcut);
        keyboard.addPropertyChangeListener("focusOwner", change -> {
            if (change.getOldValue() instanceof JTextComponent left) {
                left.removeKeyListener(this);
            }
            if (change.getNewValue() instanceof JTextComponent entered) {
                entered.addKeyListener(this);
            }
        });
    }

    /** A press and its character carry the same time, but the focus can move between them. */
    private boolean isLeftOverFromAShortcut(KeyEvent event) {
        boolean inText = event.getComponent() instanceof JTextComponent;
        if (event.getID() == KeyEvent.KEY_PRESSED) {
            lastPressElsewhere = inText ? 0 : event.getWhen();
        }
        return inText && event.getID() == KeyEvent.KEY_TYPED && event.getWhen() == lastPressElsewhere;
    }

    /** The character itself comes with the typed event that follows. */
    @Override
    public void keyPressed(KeyEvent event) {
        char typed = event.getKeyChar();
        if (typed != KeyEvent.CHAR_UNDEFINED
                && !Character.isISOControl(typed)
                && !event.isControlDown()
                && !event.isAltDown()
                && !event.isMetaDown()) {
            event.consume();
        }
    }
}
