package org.vitrine.shell.api;

import javax.swing.Box;
import javax.swing.JComponent;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;
import org.openide.windows.WindowManager;

/** Something that a module adds to the window of another. Register it under one of these paths. */
public interface WindowPart {
    String ABOVE_BROWSER = "Vitrine/AboveBrowser";
    String BELOW_PROPERTIES = "Vitrine/BelowProperties";

    /**
     * All that are registered at a path, one under the other. They arrive once the main window shows, so that they cost
     * the start nothing.
     *
     * @param context the window's Lookup
     */
    static JComponent allAt(String path, Lookup context) {
        Box parts = Box.createVerticalBox();
        WindowManager.getDefault().invokeWhenUIReady(() -> {
            Lookups.forPath(path).lookupAll(WindowPart.class).forEach(part -> parts.add(part.create(context)));
            parts.revalidate();
        });
        return parts;
    }

    /** It hides itself while it has nothing to show. */
    JComponent create(Lookup context);
}
