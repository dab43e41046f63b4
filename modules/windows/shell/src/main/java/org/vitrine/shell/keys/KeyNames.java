package org.vitrine.shell.keys;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Map;
import javax.swing.KeyStroke;

/** Keys as they are printed on a keyboard. */
final class KeyNames {
    private static final Map<Integer, String> SIGNS = Map.of(
            KeyEvent.VK_EQUALS, "=",
            KeyEvent.VK_PLUS, "+",
            KeyEvent.VK_ADD, "+",
            KeyEvent.VK_MINUS, "−",
            KeyEvent.VK_SUBTRACT, "−");

    private KeyNames() {}

    /** A key of the number pad has the name of its twin. */
    static String of(KeyStroke stroke) {
        int code = stroke.getKeyCode();
        String key = code >= KeyEvent.VK_NUMPAD0 && code <= KeyEvent.VK_NUMPAD9
                ? Integer.toString(code - KeyEvent.VK_NUMPAD0)
                : SIGNS.getOrDefault(code, KeyEvent.getKeyText(code));
        String modifiers = InputEvent.getModifiersExText(stroke.getModifiers());
        return modifiers.isEmpty() ? key : modifiers + "+" + key;
    }
}
