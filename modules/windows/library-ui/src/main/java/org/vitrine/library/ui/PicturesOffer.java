package org.vitrine.library.ui;

import java.awt.EventQueue;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.prefs.Preferences;
import javax.swing.JComponent;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.Library;
import org.vitrine.library.ui.model.Indexer;
import org.vitrine.shell.api.WindowPart;
import org.vitrine.widgets.Banner;
import org.vitrine.widgets.RunnableAction;

/** Offers to add the user's Pictures to an empty library, until they answer. */
@ServiceProvider(service = WindowPart.class, path = WindowPart.ABOVE_BROWSER)
@Messages({
    "# {0} - a folder",
    "PicturesOffer.text=Add {0} to the library, to search it by date and place?",
    "PicturesOffer.yes=Add",
    "PicturesOffer.no=No Thanks"
})
public final class PicturesOffer implements WindowPart {
    private static final String ANSWERED = "picturesOffered";

    private final Preferences preferences = NbPreferences.forModule(PicturesOffer.class);

    @Override
    public JComponent create(Lookup context) {
        Banner banner = Banner.forOffer("library");
        if (!preferences.getBoolean(ANSWERED, false)) {
            RequestProcessor.getDefault()
                    .execute(() ->
                            findOffer().ifPresent(pictures -> EventQueue.invokeLater(() -> offer(pictures, banner))));
        }
        return banner;
    }

    private static Optional<URI> findOffer() {
        Optional<URI> pictures = UsualFolders.pictures().map(Path::toUri);
        try {
            return pictures.isEmpty()
                            || Library.getDefault()
                                    .foldersThatAre(FolderState.Status.values())
                                    .isEmpty()
                    ? pictures
                    : Optional.empty();
        } catch (IOException e) {
            Logger.getLogger(PicturesOffer.class.getName()).log(Level.FINE, "The Library window reports this", e);
            return Optional.empty();
        }
    }

    private void offer(URI pictures, Banner banner) {
        Runnable answered = () -> {
            preferences.putBoolean(ANSWERED, true);
            banner.setVisible(false);
        };
        Indexer.get().onChange(() -> {
            if (banner.isVisible() && !Indexer.get().folders().orElse(List.of()).isEmpty()) {
                answered.run();
            }
        });
        banner.show(
                Bundle.PicturesOffer_text(Path.of(pictures).toFile().getName()),
                List.of(
                        new RunnableAction(Bundle.PicturesOffer_yes(), () -> LibraryActions.add(List.of(pictures))),
                        new RunnableAction(Bundle.PicturesOffer_no(), answered)));
    }
}
