package org.vitrine.shell;

import java.awt.KeyboardFocusManager;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import javax.swing.text.JTextComponent;
import org.openide.windows.OnShowing;

/** Keeps the single-key shortcuts from running while the user types, in the platform's own text fields too. */
@OnShowing
public final class TypingGuard extends KeyAdapter implements Runnable {

    @Override
    public void run() {
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addPropertyChangeListener("focusOwner", change -> {
            if (change.getOldValue() instanceof JTextComponent left) {
                left.removeKeyListener(this);
            }
            if (change.getNewValue() instanceof JTextComponent entered) {
                entered.addKeyListener(this);
            }
        });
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
