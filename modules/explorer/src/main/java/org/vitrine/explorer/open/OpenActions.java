package org.vitrine.explorer.open;

import java.awt.GridLayout;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import java.util.List;
import java.util.prefs.Preferences;
import javax.swing.BorderFactory;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;
import org.vitrine.explorer.model.Browsing;
import org.vitrine.explorer.model.Navigation;
import org.vitrine.explorer.model.Place;
import org.vitrine.shell.api.Command;
import org.vitrine.shell.api.DynamicMenu;
import org.vitrine.shell.api.Icons;
import org.vitrine.shell.api.PlainText;
import org.vitrine.source.api.Locations;

/** The File menu's ways in. */
@Messages({
    "OpenActions.folder=&Open Folder...",
    "OpenActions.archive=Open &Archive or File...",
    "OpenActions.url=Open &URL...",
    "OpenActions.recent=Open &Recent",
    "OpenActions.clearRecent=Clear the List",
    "OpenActions.noRecent=Nothing yet",
    "OpenActions.folderTitle=Open Folder",
    "OpenActions.archiveTitle=Open Archive, Gallery or Image",
    "OpenActions.urlTitle=Open URL",
    "OpenActions.urlPrompt=&Address or path of a gallery, an archive or an image:"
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
            choose(Bundle.OpenActions_folderTitle(), JFileChooser.DIRECTORIES_ONLY);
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
            choose(Bundle.OpenActions_archiveTitle(), JFileChooser.FILES_ONLY);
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
            JTextField address = new JTextField(48);
            JLabel prompt = new JLabel();
            Mnemonics.setLocalizedText(prompt, Bundle.OpenActions_urlPrompt());
            prompt.setLabelFor(address);
            JPanel form = new JPanel(new GridLayout(0, 1));
            form.setBorder(BorderFactory.createEmptyBorder(10, 16, 4, 16));
            form.add(prompt);
            form.add(address);
            Object choice =
                    DialogDisplayer.getDefault().notify(new DialogDescriptor(form, Bundle.OpenActions_urlTitle()));
            if (NotifyDescriptor.OK_OPTION.equals(choice) && !address.getText().isBlank()) {
                Opener.openTyped(
                        List.of(withScheme(address.getText().strip())),
                        Path.of(System.getProperty("user.home")),
                        false);
            }
        }

        /** People leave out the scheme, as they do in a web browser. */
        private static String withScheme(String text) {
            return text.matches("[\\w-]+(\\.[\\w-]+)+(:\\d+)?/.*") ? "https://" + text : text;
        }
    }

    @ActionID(category = "File", id = "org.vitrine.explorer.openRecent")
    @ActionRegistration(displayName = "#OpenActions.recent", lazy = false)
    @ActionReference(path = "Menu/File", position = 190)
    public static DynamicMenu openRecent() {
        return new DynamicMenu(Bundle.OpenActions_recent(), menu -> {
            Navigation navigation = Browsing.get().navigation();
            for (Place place : navigation.recent()) {
                menu.add(new Command(
                                PlainText.of(Locations.display(place.location())), () -> Opener.open(place.location())))
                        .setIcon(Icons.get(place.icon()));
            }
            if (navigation.recent().isEmpty()) {
                menu.add(Bundle.OpenActions_noRecent()).setEnabled(false);
            } else {
                menu.addSeparator();
                menu.add(new Command(Bundle.OpenActions_clearRecent(), navigation::forgetRecent));
            }
        });
    }

    private static void choose(String title, int mode) {
        Preferences preferences = NbPreferences.forModule(OpenActions.class);
        JFileChooser chooser = new JFileChooser(preferences.get("chooserFolder", null));
        chooser.setDialogTitle(title);
        chooser.setFileSelectionMode(mode);
        if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION) {
            preferences.put("chooserFolder", chooser.getCurrentDirectory().getPath());
            Opener.openTyped(List.of(chooser.getSelectedFile().getAbsolutePath()), Path.of(""), false);
        }
    }
}
