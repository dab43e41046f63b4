package org.vitrine.catalog.ui;

import java.awt.EventQueue;
import java.awt.event.ActionListener;
import java.util.Set;
import javax.swing.JMenuItem;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Choosers;
import org.vitrine.widgets.DynamicMenu;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ToggleAction;

/** What is done to the catalog as a whole. */
@Messages({
    "CatalogActions.removeSearch=Remove a Sa&ved Search",
    "CatalogActions.noSearches=None saved",
    "CatalogActions.sidecars=Write &XMP Sidecars",
    "CatalogActions.export=&Export All Marks...",
    "CatalogActions.exportTitle=Export All Marks",
    "CatalogActions.import=&Import Marks...",
    "CatalogActions.importTitle=Import Marks",
    "# {0} - count",
    "CatalogActions.imported=Imported the marks of {0,choice,0#no images|1#1 image|1<{0} images}.",
    "CatalogActions.catalog=The catalog"
})
public final class CatalogActions {
    private CatalogActions() {}

    @ActionID(category = "Marks", id = "org.vitrine.annotate.removeSearch")
    @ActionRegistration(displayName = "#CatalogActions.removeSearch", lazy = false)
    @ActionReference(path = "Menu/Marks", position = 5200)
    public static DynamicMenu removeSearch() {
        return new DynamicMenu(Bundle.CatalogActions_removeSearch(), menu -> {
            JMenuItem none = menu.add(Bundle.CatalogActions_noSearches());
            none.setEnabled(false);
            inBackground(Bundle.CatalogActions_catalog(), progress -> {
                Set<String> names = Catalog.getDefault().savedSearches().keySet();
                EventQueue.invokeLater(() -> {
                    none.setVisible(names.isEmpty());
                    names.forEach(name -> menu.add(new RunnableAction(PlainText.of(name), () -> forgetSearch(name))));
                    menu.pack();
                });
            });
        });
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.sidecars")
    @ActionRegistration(displayName = "#CatalogActions.sidecars", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Marks", position = 6100, separatorBefore = 6000),
        @ActionReference(path = ToggleAction.OPTIONS, position = 400)
    })
    public static ToggleAction sidecars() {
        return new SidecarSwitch(Bundle.CatalogActions_sidecars()).toggle();
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.export")
    @ActionRegistration(displayName = "#CatalogActions.export")
    @ActionReference(path = "Menu/Marks", position = 6200)
    public static ActionListener export() {
        return new RunnableAction(() -> Choosers.save(Bundle.CatalogActions_exportTitle(), "marks.json")
                .ifPresent(file ->
                        BackgroundJob.start(Bundle.CatalogActions_exportTitle(), file.toString(), progress -> {
                            if (Choosers.mayReplace(file, Bundle.CatalogActions_exportTitle())) {
                                Catalog.getDefault().exportTo(file);
                            }
                        })));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.import")
    @ActionRegistration(displayName = "#CatalogActions.import")
    @ActionReference(path = "Menu/Marks", position = 6300)
    public static ActionListener importMarks() {
        return new RunnableAction(() -> Choosers.file(Bundle.CatalogActions_importTitle())
                .ifPresent(file -> BackgroundJob.start(
                        Bundle.CatalogActions_importTitle(),
                        file.toString(),
                        progress -> StatusDisplayer.getDefault()
                                .setStatusText(Bundle.CatalogActions_imported(
                                        Catalog.getDefault().importFrom(file))))));
    }

    private static void forgetSearch(String name) {
        inBackground(name, progress -> Catalog.getDefault().saveSearch(name, ""));
    }

    private static void inBackground(String input, BackgroundJob job) {
        BackgroundJob.start(Bundle.CatalogActions_catalog(), input, job);
    }
}
