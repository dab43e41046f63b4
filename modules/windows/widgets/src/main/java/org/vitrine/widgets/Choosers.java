package org.vitrine.widgets;

import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.KeyboardFocusManager;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.FileLocations;

/** File choosers. They start beside an image that is given, or else where the last one ended. */
public final class Choosers {
    /** The node under which users have the last folder stored. */
    private static final Preferences PREFERENCES = NbPreferences.root().node("org/vitrine/shell");

    private static final String LAST_FOLDER = "chooserFolder";

    private Choosers() {}

    public static Optional<Path> folder(String title) {
        return show(forFolders(), title);
    }

    /** With a button that closes the chooser and runs something else. */
    public static Optional<Path> folderOr(String title, String otherLabel, Runnable other) {
        JFileChooser chooser = forFolders();
        JButton button = new JButton();
        Mnemonics.setLocalizedText(button, otherLabel);
        button.addActionListener(event -> {
            chooser.cancelSelection();
            EventQueue.invokeLater(other);
        });
        JPanel beside = new JPanel(new FlowLayout(FlowLayout.TRAILING, 8, 0));
        beside.add(button);
        chooser.setAccessory(beside);
        return show(chooser, title);
    }

    @Messages("Choosers.choose=Choose")
    private static JFileChooser forFolders() {
        JFileChooser chooser = startingIn(Optional.empty());
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        chooser.setApproveButtonText(Bundle.Choosers_choose());
        return chooser;
    }

    public static Optional<Path> file(String title) {
        return show(startingIn(Optional.empty()), title);
    }

    public static Optional<Path> fileBeside(Entry image, String title, FileNameExtensionFilter filter) {
        JFileChooser chooser = startingIn(folderOf(image));
        chooser.setFileFilter(filter);
        return show(chooser, title);
    }

    /** A file to write, always with the extension of the suggested name. It may exist: see {@link #mayReplace}. */
    public static Optional<Path> save(String title, String name) {
        return save(startingIn(Optional.empty()), title, name);
    }

    /** @param suffix follows the image's name in the suggestion */
    public static Optional<Path> saveBeside(Entry image, String title, String suffix) {
        String stem = image.name().replaceFirst("(?<=.)\\.[^.]*$", "").replaceAll("[/\\\\:*?\"<>|\\p{Cc}]", "_");
        return save(startingIn(folderOf(image)), title, stem + suffix);
    }

    /** Asks the user if the file exists. Not for the event thread. */
    @Messages({"# {0} - name", "Choosers.exists={0} exists already. Replace it?", "Choosers.replace=Replace"})
    public static boolean mayReplace(Path file, String title) {
        return !Files.exists(file)
                || Questions.confirmFromBackground(
                        title, Bundle.Choosers_exists(file.getFileName()), Bundle.Choosers_replace());
    }

    private static Optional<Path> save(JFileChooser chooser, String title, String name) {
        String extension = name.substring(name.lastIndexOf('.'));
        chooser.setDialogType(JFileChooser.SAVE_DIALOG);
        chooser.setFileFilter(new FileNameExtensionFilter("*" + extension, extension.substring(1)));
        chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), name));
        return show(chooser, title)
                .map(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(extension)
                        ? file
                        : Path.of(file + extension));
    }

    private static Optional<Path> folderOf(Entry image) {
        return FileLocations.holding(image.location()).map(Path::getParent);
    }

    private static JFileChooser startingIn(Optional<Path> folder) {
        return new JFileChooser(folder.map(Path::toString).orElse(PREFERENCES.get(LAST_FOLDER, null)));
    }

    private static Optional<Path> show(JFileChooser chooser, String title) {
        chooser.setDialogTitle(title);
        if (chooser.showDialog(
                        KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow(), null)
                != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        PREFERENCES.put(LAST_FOLDER, chooser.getCurrentDirectory().getPath());
        return Optional.of(chooser.getSelectedFile().toPath());
    }
}
