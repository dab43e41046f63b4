package org.vitrine.platform.patches;

import java.awt.Component;
import java.awt.Container;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.JFrame;
import javax.swing.JLabel;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;
import org.vitrine.widgets.Icons;

/** Gives Quick Search the app's own magnifier. The platform loads its icon in a way that branding cannot reach. */
@OnShowing
public final class QuickSearchIcon implements Runnable {
    @Override
    public void run() {
        JFrame window = (JFrame) WindowManager.getDefault().getMainWindow();
        Stream.ofNullable(window.getJMenuBar())
                .flatMap(QuickSearchIcon::within)
                .filter(part -> part.getClass().getSimpleName().equals("QuickSearchComboBar"))
                .flatMap(QuickSearchIcon::within)
                .forEach(part -> {
                    if (part instanceof JLabel label && label.getIcon() != null) {
                        replaceIcon(label);
                    }
                });
    }

    /** The platform puts its icon back after each search. */
    private static void replaceIcon(JLabel label) {
        Icon platforms = label.getIcon();
        Icon own = Icons.get("search");
        label.setIcon(own);
        label.addPropertyChangeListener("icon", change -> {
            if (platforms.equals(change.getNewValue())) {
                label.setIcon(own);
            }
        });
    }

    private static Stream<Component> within(Component part) {
        Component[] children = part instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(part), Stream.of(children).flatMap(QuickSearchIcon::within));
    }
}
