package org.vitrine.widgets;

import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.MenuSelectionManager;
import org.openide.filesystems.FileObject;
import org.openide.util.NbBundle;
import org.openide.windows.OnShowing;

/**
 * Gives registered actions their short descriptions, for which the platform's annotations have no place. The hint for the
 * id {@code a.b.name} is the key {@code name} of the bundle {@code a/b/Hints.properties}.
 */
@OnShowing
public final class ActionHints implements Runnable {
    private static final Map<Action, String> KNOWN = new WeakHashMap<>();

    /** Menu items get their tool tips when they are pointed at, which costs nothing at launch. */
    @Override
    public void run() {
        MenuSelectionManager menus = MenuSelectionManager.defaultManager();
        menus.addChangeListener(event -> Stream.of(menus.getSelectedPath())
                .filter(element -> element instanceof JMenuItem && !(element instanceof JMenu))
                .forEach(element -> describe((JMenuItem) element)));
    }

    public static Optional<String> of(Action action) {
        if (!KNOWN.containsKey(action)) {
            readAll();
            KNOWN.putIfAbsent(action, "");
        }
        return Optional.ofNullable(KNOWN.get(action)).filter(hint -> !hint.isEmpty());
    }

    private static Optional<String> forId(String id) {
        int dot = id.lastIndexOf('.');
        try {
            return Optional.of(
                    NbBundle.getBundle(id.substring(0, dot + 1) + "Hints").getString(id.substring(dot + 1)));
        } catch (MissingResourceException none) {
            return Optional.empty();
        }
    }

    /** The platform connects an item to its action as a listener. */
    private static void describe(JMenuItem item) {
        Stream.of(item.getActionListeners())
                .filter(Action.class::isInstance)
                .flatMap(listener -> of((Action) listener).stream())
                .findFirst()
                .ifPresent(hint -> {
                    item.setToolTipText(hint);
                    item.getAccessibleContext().setAccessibleDescription(hint);
                });
    }

    private static void readAll() {
        for (FileObject file : LayerFiles.filesWithin("Actions")) {
            if (file.getName().startsWith("org-vitrine-")) {
                forId(file.getName().replace('-', '.'))
                        .ifPresent(hint -> LayerFiles.actionOf(file).ifPresent(action -> KNOWN.put(action, hint)));
            }
        }
    }
}
