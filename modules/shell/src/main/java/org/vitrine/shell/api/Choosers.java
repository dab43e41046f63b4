package org.vitrine.shell.api;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JFileChooser;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;

/** File choosers that start where the last one ended. */
public final class Choosers {
    private static final String LAST_FOLDER = "chooserFolder";

    private Choosers() {}

    @Messages("Choosers.choose=Choose")
    public static Optional<Path> folder(String title) {
        JFileChooser chooser = new JFileChooser(lastFolder());
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        chooser.setApproveButtonText(Bundle.Choosers_choose());
        return show(chooser, title);
    }

    public static Optional<Path> file(String title) {
        return show(new JFileChooser(lastFolder()), title);
    }

    /** A file to write. The user is asked before one that exists is chosen. */
    @Messages({"# {0} - name", "Choosers.replace=Replace the existing {0}?"})
    public static Optional<Path> save(String title, String name) {
        JFileChooser chooser = new JFileChooser(lastFolder()) {
            @Override
            public void approveSelection() {
                NotifyDescriptor question = new NotifyDescriptor.Confirmation(
                        Bundle.Choosers_replace(getSelectedFile().getName()), title, NotifyDescriptor.YES_NO_OPTION);
                if (!getSelectedFile().exists()
                        || NotifyDescriptor.YES_OPTION.equals(
                                DialogDisplayer.getDefault().notify(question))) {
                    super.approveSelection();
                }
            }
        };
        chooser.setDialogType(JFileChooser.SAVE_DIALOG);
        chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), name));
        return show(chooser, title);
    }

    private static Optional<Path> show(JFileChooser chooser, String title) {
        chooser.setDialogTitle(title);
        if (chooser.showDialog(WindowManager.getDefault().getMainWindow(), null) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        NbPreferences.forModule(Choosers.class)
                .put(LAST_FOLDER, chooser.getCurrentDirectory().getPath());
        return Optional.of(chooser.getSelectedFile().toPath());
    }

    private static @Nullable String lastFolder() {
        return NbPreferences.forModule(Choosers.class).get(LAST_FOLDER, null);
    }
}
