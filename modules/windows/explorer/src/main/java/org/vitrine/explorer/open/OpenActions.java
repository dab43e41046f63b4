package org.vitrine.explorer.open;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import java.util.List;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.Navigation;
import org.vitrine.explorer.model.StoredFolder;
import org.vitrine.source.api.Locations;
import org.vitrine.widgets.AddressForm;
import org.vitrine.widgets.Choosers;
import org.vitrine.widgets.DynamicMenu;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;

/** The File menu's ways in. */
@Messages({
    "OpenActions.folder=&Open Folder...",
    "OpenActions.archive=Open &Archive or File...",
    "OpenActions.url=Open &URL...",
    "OpenActions.other=Open &From",
    "OpenActions.recent=Open &Recent",
    "OpenActions.clearRecent=Clear the List",
    "OpenActions.noRecent=Nothing yet",
    "OpenActions.folderTitle=Open Folder",
    "OpenActions.archiveTitle=Open Archive, Gallery or Image",
    "OpenActions.urlTitle=Open URL"
})
public final class OpenActions {
    private OpenActions() {}

    @ActionID(category = "File", id = "org.vitrine.explorer.openFolder")
    @ActionRegistration(displayName = "#OpenActions.folder", iconBase = Icons.BASE + "folder.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 100),
        @ActionReference(path = "Shortcuts", name = "D-O")
    })
    public static final class OpenFolder implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            Choosers.folder(Bundle.OpenActions_folderTitle()).ifPresent(OpenActions::open);
        }
    }

    @ActionID(category = "File", id = "org.vitrine.explorer.openArchive")
    @ActionRegistration(displayName = "#OpenActions.archive", iconBase = Icons.BASE + "archive.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 110),
        @ActionReference(path = "Shortcuts", name = "DS-O")
    })
    public static final class OpenArchive implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            Choosers.file(Bundle.OpenActions_archiveTitle()).ifPresent(OpenActions::open);
        }
    }

    @ActionID(category = "File", id = "org.vitrine.explorer.openUrl")
    @ActionRegistration(displayName = "#OpenActions.url", iconBase = Icons.BASE + "gallery.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 120),
        @ActionReference(path = "Shortcuts", name = "D-L")
    })
    public static final class OpenUrl implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            AddressForm.ask(Bundle.OpenActions_urlTitle()).ifPresent(Opener::open);
        }
    }

    @ActionID(category = "File", id = "org.vitrine.explorer.openFrom")
    @ActionRegistration(displayName = "#OpenActions.other", lazy = false)
    @ActionReference(path = "Menu/File", position = 130)
    public static DynamicMenu openFrom() {
        return new DynamicMenu(
                Bundle.OpenActions_other(), menu -> Connectors.actions().forEach(menu::add));
    }

    @ActionID(category = "File", id = "org.vitrine.explorer.openRecent")
    @ActionRegistration(displayName = "#OpenActions.recent", lazy = false)
    @ActionReference(path = "Menu/File", position = 190)
    public static DynamicMenu openRecent() {
        return new DynamicMenu(Bundle.OpenActions_recent(), menu -> {
            Navigation navigation = BrowserModel.get().navigation();
            for (StoredFolder place : navigation.recent()) {
                menu.add(new RunnableAction(
                                PlainText.of(Locations.display(place.location())), () -> Opener.open(place.location())))
                        .setIcon(Icons.get(Icons.nameFor(place.location(), place.icon())));
            }
            if (navigation.recent().isEmpty()) {
                menu.add(Bundle.OpenActions_noRecent()).setEnabled(false);
            } else {
                menu.addSeparator();
                menu.add(new RunnableAction(Bundle.OpenActions_clearRecent(), navigation::forgetRecent));
            }
        });
    }

    private static void open(Path chosen) {
        Opener.openTyped(List.of(chosen.toString()), Path.of(""), Opener.Presentation.AS_IT_IS);
    }
}
