package org.vitrine.shell.theme;

import java.awt.AWTEvent;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.HierarchyEvent;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.swing.CellRendererPane;
import javax.swing.JComponent;
import javax.swing.LookAndFeel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import javax.swing.plaf.UIResource;
import org.jspecify.annotations.Nullable;
import org.vitrine.widgets.ThemeColours;

/** Gives the running app another look and feel. */
final class LookChange {
    private static final AWTEventListener LATECOMERS = LookChange::renewIfStale;
    private static final int MIDDLE_GREY = 128;

    private LookChange() {}

    static void to(String look) {
        try {
            Class<?> type = Class.forName(
                    look, true, UIManager.getLookAndFeel().getClass().getClassLoader());
            UIManager.setLookAndFeel(
                    type.asSubclass(LookAndFeel.class).getConstructor().newInstance());
        } catch (ReflectiveOperationException | UnsupportedLookAndFeelException e) {
            Logger.getLogger(LookChange.class.getName()).log(Level.WARNING, "The theme changes at the next start", e);
            return;
        }
        Stream.of(Window.getWindows()).forEach(SwingUtilities::updateComponentTreeUI);
        // Menus, closed windows and views that are not in use lie in no window now.
        Toolkit.getDefaultToolkit().addAWTEventListener(LATECOMERS, AWTEvent.HIERARCHY_EVENT_MASK);
    }

    private static void renewIfStale(AWTEvent event) {
        if (event instanceof HierarchyEvent change
                && (change.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0
                && change.getComponent() instanceof JComponent part
                && part.isShowing()
                && !(part.getParent() instanceof CellRendererPane)
                && (isFromTheme(part.getBackground(), ThemeColours.isDark())
                        || isFromTheme(part.getForeground(), !ThemeColours.isDark()))) {
            EventQueue.invokeLater(part::updateUI);
        }
    }

    private static boolean isFromTheme(@Nullable Color colour, boolean light) {
        return colour instanceof UIResource && (colour.getGreen() > MIDDLE_GREY) == light;
    }
}
