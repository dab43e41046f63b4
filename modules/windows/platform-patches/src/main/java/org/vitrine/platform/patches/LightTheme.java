package org.vitrine.platform.patches;

import java.awt.Color;
import javax.swing.UIManager;
import org.openide.windows.OnShowing;

/** Keeps dark icons readable where the light theme would put them on its strong blue. */
@OnShowing
public final class LightTheme implements Runnable {
    private static final Color SELECTED = new Color(0xCFE1F5);

    @Override
    public void run() {
        if (!UIManager.getBoolean("nb.dark.theme")) {
            UIManager.put("nb.options.categories.selectionBackground", SELECTED);
            UIManager.put("nb.options.categories.selectionForeground", Color.BLACK);
        }
    }
}
