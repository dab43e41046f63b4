package org.vitrine.platform.patches;

import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.UIManager;
import org.openide.modules.OnStart;
import org.openide.windows.WindowManager;
import org.openide.windows.WindowSystemEvent;
import org.openide.windows.WindowSystemListener;
import org.vitrine.widgets.ThemeColours;

/** Replaces what the platform adds to the theme after the branding's properties were read, and copies from it for good. */
@OnStart
public final class PlatformLook implements Runnable, WindowSystemListener {
    @Override
    public void run() {
        WindowManager.getDefault().addWindowSystemListener(this);
    }

    @Override
    public void beforeLoad(WindowSystemEvent event) {
        replace();
        // The platform, which listened first, adds its own again to each new theme.
        UIManager.addPropertyChangeListener(change -> replace());
    }

    private static void replace() {
        UIManager.put(PlainTabsUI.class.getName(), PlainTabsUI.class);
        UIManager.put("EditorTabDisplayerUI", PlainTabsUI.class.getName());
        UIManager.put("ViewTabDisplayerUI", PlainTabsUI.class.getName());
        UIManager.put("TabbedContainer.editor.contentBorder", BorderFactory.createEmptyBorder());
        UIManager.put("TabbedContainer.view.contentBorder", BorderFactory.createEmptyBorder());
        Map.of(
                        "nb.options.categories.tabPanelBackground", "Panel.background",
                        "nb.explorer.unfocusedSelBg", "List.selectionInactiveBackground",
                        "nb.explorer.unfocusedSelFg", "List.selectionInactiveForeground",
                        "PropSheet.setBackground", "Vitrine.tile",
                        "PropSheet.setForeground", "Label.foreground",
                        "PropSheet.selectedSetBackground", "List.selectionBackground",
                        "PropSheet.selectedSetForeground", "List.selectionForeground",
                        "PropSheet.selectionBackground", "List.selectionBackground",
                        "PropSheet.selectionForeground", "List.selectionForeground")
                .forEach((key, source) -> UIManager.put(key, ThemeColours.named(source)));
    }

    @Override
    public void afterLoad(WindowSystemEvent event) {}

    @Override
    public void beforeSave(WindowSystemEvent event) {}

    @Override
    public void afterSave(WindowSystemEvent event) {}
}
