package org.vitrine.widgets;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Objects;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.ActionMap;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import org.openide.awt.Actions;
import org.openide.util.ImageUtilities;

/** Builds the bars inside windows. Their buttons never take the keyboard, since every action is in a menu too. */
public final class ToolBars {
    private ToolBars() {}

    public static JToolBar create() {
        JToolBar bar = new JToolBar();
        bar.setFloatable(false);
        bar.setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 6));
        return bar;
    }

    /** A button that looks like a registered action but runs a window's own, whichever window is active. */
    public static JButton button(String category, String id, Action own) {
        Action registered = Objects.requireNonNull(Actions.forID(category, id), id);
        JButton button = new JButton(own);
        button.setIcon(new ButtonIcon(ImageUtilities.loadIcon((String) registered.getValue("iconBase"))));
        return describe(button, registered);
    }

    /** The same for the action that a window keeps under the id. */
    public static JButton button(String category, String id, ActionMap own) {
        return button(category, id, own.get(id));
    }

    /** A button for an action that has a name. */
    public static <B extends AbstractButton> B button(B button, Action action, String icon) {
        button.setAction(action);
        button.setIcon(Icons.forButton(icon));
        return describe(button, action);
    }

    private static <B extends AbstractButton> B describe(B button, Action action) {
        String name = Actions.cutAmpersand((String) action.getValue(Action.NAME));
        button.setText(null);
        button.setFocusable(false);
        button.setToolTipText(name);
        button.getAccessibleContext().setAccessibleName(name);
        // Shortcuts are bound late, and users can change them.
        button.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseEntered(MouseEvent event) {
                String key = action.getValue(Action.ACCELERATOR_KEY) instanceof KeyStroke stroke
                        ? " (" + Actions.keyStrokeToString(stroke) + ")"
                        : "";
                button.setToolTipText(ActionHints.of(action)
                        .map(hint -> "<html><b>" + PlainText.escaped(name + key) + "</b><br>" + PlainText.escaped(hint))
                        .orElse(name + key));
            }
        });
        return button;
    }
}
