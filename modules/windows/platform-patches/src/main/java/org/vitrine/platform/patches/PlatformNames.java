package org.vitrine.platform.patches;

import java.awt.KeyboardFocusManager;
import java.util.Optional;
import javax.swing.JComponent;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.OnShowing;

/** Names the platform's own controls that lack an accessible name, when they get the keyboard. */
@OnShowing
@Messages({
    "PlatformNames.search=Search",
    "PlatformNames.filter=Filter",
    "PlatformNames.keys=Actions and their keys",
    "PlatformNames.cancel=Cancel the running task"
})
public final class PlatformNames implements Runnable {
    @Override
    public void run() {
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addPropertyChangeListener("focusOwner", change -> {
            if (change.getNewValue() instanceof JComponent control) {
                nameOf(control).ifPresent(name -> control.getAccessibleContext().setAccessibleName(name));
            }
        });
    }

    /** The classes are not exported. */
    private static Optional<String> nameOf(JComponent control) {
        return switch (control.getClass().getSimpleName()) {
            case "DynamicWidthTA" -> Optional.of(Bundle.PlatformNames_search());
            case "SearchTextField" -> Optional.of(Bundle.PlatformNames_filter());
            case "KeymapTable" -> Optional.of(Bundle.PlatformNames_keys());
            case "JButton" ->
                Optional.ofNullable(control.getParent())
                        .filter(parent -> parent.getClass().getSimpleName().equals("StatusLineComponent"))
                        .map(statusLine -> Bundle.PlatformNames_cancel());
            default -> Optional.empty();
        };
    }
}
