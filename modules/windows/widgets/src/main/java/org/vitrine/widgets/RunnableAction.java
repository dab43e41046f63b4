package org.vitrine.widgets;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.awt.event.MouseEvent;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.KeyStroke;

/** An action that runs a piece of code. */
public class RunnableAction extends AbstractAction {
    private final Runnable code;

    /** It has no name, not even an empty one, which would replace that of its registration in the menu once it has run. */
    public RunnableAction(Runnable code) {
        this.code = code;
    }

    public RunnableAction(boolean enabled, Runnable code) {
        this(code);
        this.enabled = enabled;
    }

    public RunnableAction(String name, Runnable code) {
        super(name);
        this.code = code;
    }

    @Override
    public final void actionPerformed(ActionEvent event) {
        if (EventQueue.getCurrentEvent() instanceof MouseEvent) {
            // A modal dialog that opens within a click can be left waiting for the focus, and then gets no keys.
            EventQueue.invokeLater(code);
        } else {
            code.run();
        }
    }

    /** Gives a key, such as "shift F10", to a component while it has the keyboard. */
    public static void bind(JComponent component, String key, Runnable code) {
        bind(component, JComponent.WHEN_FOCUSED, key, code);
    }

    /** The same while the keyboard is anywhere within it. */
    public static void bindWithin(JComponent component, String key, Runnable code) {
        bind(component, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, key, code);
    }

    private static void bind(JComponent component, int condition, String key, Runnable code) {
        component.getInputMap(condition).put(KeyStroke.getKeyStroke(key), key);
        component.getActionMap().put(key, new RunnableAction(code));
    }
}
