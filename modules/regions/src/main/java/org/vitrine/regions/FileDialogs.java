package org.vitrine.regions;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.util.NbPreferences;
import org.openide.util.Utilities;
import org.vitrine.regions.exchange.ExportFile;
import org.vitrine.source.api.Entry;

/** Asks for a file, starting beside the image, or for a remote one where the last file was. */
final class FileDialogs {
    private static final Preferences PREFERENCES = NbPreferences.forModule(FileDialogs.class);
    private static final String LAST_FOLDER = "folder";

    private FileDialogs() {}

    static Optional<Path> toOpen(Entry image, String title, FileNameExtensionFilter filter) {
        JFileChooser chooser = chooser(image, title, filter);
        return answer(chooser, chooser.showOpenDialog(Utilities.findDialogParent()));
    }

    /** @param suffix follows the image's name in the suggestion; the answer always has its extension */
    static Optional<Path> toSave(Entry image, String title, String kind, String suffix) {
        String extension = suffix.substring(suffix.lastIndexOf('.'));
        JFileChooser chooser = chooser(image, title, new FileNameExtensionFilter(kind, extension.substring(1)));
        String stem = image.name().replaceFirst("(?<=.)\\.[^.]*$", "").replaceAll("[/\\\\:*?\"<>|\\p{Cc}]", "_");
        chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), stem + suffix));
        return answer(chooser, chooser.showSaveDialog(Utilities.findDialogParent()))
                .map(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(extension)
                        ? file
                        : Path.of(file + extension));
    }

    private static JFileChooser chooser(Entry image, String title, FileNameExtensionFilter filter) {
        JFileChooser chooser = new JFileChooser(ExportFile.localFileOf(image)
                .map(Path::getParent)
                .map(Path::toString)
                .orElseGet(() -> PREFERENCES.get(LAST_FOLDER, System.getProperty("user.home"))));
        chooser.setDialogTitle(title);
        chooser.setFileFilter(filter);
        return chooser;
    }

    private static Optional<Path> answer(JFileChooser chooser, int option) {
        if (option != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        PREFERENCES.put(LAST_FOLDER, chooser.getCurrentDirectory().getPath());
        return Optional.of(chooser.getSelectedFile().toPath());
    }
}
