package org.vitrine.catalog.ui;

import java.awt.EventQueue;
import java.util.EnumMap;
import java.util.Map;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.SidecarNaming;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.DynamicMenu;
import org.vitrine.widgets.RunnableAction;

/** Shows and sets what new sidecars are called. */
@Messages({
    "SidecarNamesMenu.name=Name New Si&decars",
    "SidecarNamesMenu.byFormat=photo.xmp for RAW Files, photo.jpg.xmp for Others",
    "SidecarNamesMenu.wholeName=photo.nef.xmp, as darktable and digiKam Do",
    "SidecarNamesMenu.baseName=photo.xmp, as Adobe Does"
})
public final class SidecarNamesMenu {
    private SidecarNamesMenu() {}

    @ActionID(category = "Marks", id = "org.vitrine.annotate.sidecarNames")
    @ActionRegistration(displayName = "#SidecarNamesMenu.name", lazy = false)
    @ActionReference(path = "Menu/Marks", position = 6150)
    public static DynamicMenu create() {
        return new DynamicMenu(Bundle.SidecarNamesMenu_name(), SidecarNamesMenu::fill);
    }

    private static void fill(JPopupMenu menu) {
        Map<SidecarNaming, JMenuItem> items = new EnumMap<>(SidecarNaming.class);
        for (SidecarNaming naming : SidecarNaming.values()) {
            Runnable choose =
                    () -> inBackground(progress -> Catalog.getDefault().setSidecarNaming(naming));
            items.put(naming, menu.add(new JRadioButtonMenuItem(new RunnableAction(describe(naming), choose))));
        }
        inBackground(progress -> {
            SidecarNaming chosen = Catalog.getDefault().sidecarNaming();
            EventQueue.invokeLater(() -> items.forEach((naming, item) -> item.setSelected(naming == chosen)));
        });
    }

    private static String describe(SidecarNaming naming) {
        return switch (naming) {
            case BY_FORMAT -> Bundle.SidecarNamesMenu_byFormat();
            case WHOLE_NAME -> Bundle.SidecarNamesMenu_wholeName();
            case BASE_NAME -> Bundle.SidecarNamesMenu_baseName();
        };
    }

    private static void inBackground(BackgroundJob job) {
        BackgroundJob.start(Bundle.CatalogActions_catalog(), Bundle.CatalogActions_catalog(), job);
    }
}
