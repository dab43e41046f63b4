package org.vitrine.platform.patches;

import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import javax.swing.MenuSelectionManager;
import javax.swing.text.JTextComponent;
import org.openide.windows.OnShowing;

/**
 * Keeps single-key shortcuts and typing apart, in the platform's own text fields too: a letter that is typed runs no
 * shortcut, and a shortcut or a menu's letter that leads to a field is not typed into it.
 */
@OnShowing
public final class TypingGuard extends KeyAdapter implements Runnable {
    private char pressedElsewhere = KeyEvent.CHAR_UNDEFINED;
    private boolean menuTookThePress;

    @Override
    public void run() {
        KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        keyboard.addKeyEventDispatcher(this::isLeftOverFromAShortcut);
        MenuSelectionManager menus = MenuSelectionManager.defaultManager();
        menus.addChangeListener(event -> {
            if (menus.getSelectedPath().length == 0 && !(EventQueue.getCurrentEvent() instanceof MouseEvent)) {
                menuClosedByKey();
            }
        });
        keyboard.addPropertyChangeListener("focusOwner", change -> {
            if (change.getOldValue() instanceof JTextComponent left) {
                left.removeKeyListener(this);
            }
            if (change.getNewValue() instanceof JTextComponent entered) {
                entered.addKeyListener(this);
            }
        });
    }

    /** The platform hands a press to an open menu before any other dispatcher can see it. */
    void menuClosedByKey() {
        menuTookThePress = true;
    }

    /** The focus can move between a press and its character. Their times cannot pair them, since those may differ. */
    boolean isLeftOverFromAShortcut(KeyEvent event) {
        boolean inText = event.getComponent() instanceof JTextComponent;
        boolean leftOver = event.getID() == KeyEvent.KEY_TYPED
                && (menuTookThePress || (inText && event.getKeyChar() == pressedElsewhere));
        menuTookThePress = false;
        if (event.getID() != KeyEvent.KEY_RELEASED) {
            pressedElsewhere =
                    !inText && event.getID() == KeyEvent.KEY_PRESSED ? event.getKeyChar() : KeyEvent.CHAR_UNDEFINED;
        }
        return leftOver;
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
