package org.vitrine.shell.api;

import java.awt.BorderLayout;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.windows.WindowManager;
import org.vitrine.widgets.FloatingPanel;
import org.vitrine.widgets.PlainText;

/** A short message near the bottom of the window, which leaves by itself. Status texts show as one too. */
public final class Toast extends FloatingPanel {
    private static final int READING_MILLIS = 3500;
    private static final int MILLIS_PER_CHARACTER = 40;
    private static final int ACTING_MILLIS = 3000;
    private static @Nullable Toast shown;

    private final Timer leaving = new Timer(0, event -> leaveUnlessPointedAt());

    private Toast(String text, Optional<Action> offer) {
        JLabel label = new JLabel(PlainText.of(text));
        add(label, BorderLayout.CENTER);
        getAccessibleContext().setAccessibleName(text);
        offer.ifPresent(action -> {
            JButton button = new JButton(action);
            button.setFocusable(false);
            button.addActionListener(event -> leave());
            add(button, BorderLayout.LINE_END);
            action.addPropertyChangeListener(change -> leave());
        });
        leaving.setInitialDelay(
                READING_MILLIS + MILLIS_PER_CHARACTER * text.length() + (offer.isPresent() ? ACTING_MILLIS : 0));
        leaving.setDelay(READING_MILLIS);
    }

    public static void show(String text) {
        show(new Toast(text, Optional.empty()));
    }

    /** The message leaves as soon as the offer is disabled. */
    public static void show(String text, Action offer) {
        show(new Toast(text, Optional.of(offer).filter(Action::isEnabled)));
    }

    private static void show(Toast toast) {
        if (shown != null) {
            shown.leave();
        }
        shown = toast;
        Window active = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        toast.floatOver(
                active instanceof JFrame frame && frame.isShowing()
                        ? frame
                        : (JFrame) WindowManager.getDefault().getMainWindow());
        toast.leaving.start();
    }

    private void leaveUnlessPointedAt() {
        if (getComponentCount() == 1 || getComponent(1).getMousePosition() == null) {
            leave();
        }
    }

    private void leave() {
        leaving.stop();
        withdraw();
    }
}
