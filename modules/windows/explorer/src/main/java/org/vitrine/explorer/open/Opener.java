package org.vitrine.explorer.open;

import java.awt.EventQueue;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Timer;
import org.openide.util.RequestProcessor;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.FolderTrail;
import org.vitrine.explorer.model.Navigation;
import org.vitrine.explorer.model.StoredFolder;
import org.vitrine.shell.api.Browser;
import org.vitrine.shell.api.CurrentSequence;
import org.vitrine.shell.api.ImageViewer;
import org.vitrine.shell.api.SidePanels;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.widgets.Failures;

/** Opens a location in the browser, and an image in the viewer too. For the event thread. */
public final class Opener {
    /** How the window shows an image that is opened. */
    enum Presentation {
        AS_IT_IS,
        WITHOUT_PANELS,
        FULL_SCREEN
    }

    private static final RequestProcessor THREADS = new RequestProcessor("Vitrine opening", 1000, true, false);
    private static final int PATIENCE_MILLIS = 1000;

    private final BrowserModel browsing = BrowserModel.get();
    private final Navigation navigation = browsing.navigation();
    private final StoredFolder unread;
    private final Presentation presentation;
    private final Runnable next;
    private final Timer patience = new Timer(PATIENCE_MILLIS, event -> showUnread());
    private boolean shownUnread;

    private Opener(URI location, Presentation presentation, Runnable next) {
        unread = StoredFolder.at(location);
        this.presentation = presentation;
        this.next = next;
    }

    public static void open(URI location) {
        open(List.of(location), Presentation.AS_IT_IS);
    }

    /** Opens them all, and ends on the first. */
    private static void open(List<URI> locations, Presentation presentation) {
        if (!locations.isEmpty()) {
            List<URI> rest = locations.subList(0, locations.size() - 1);
            new Opener(
                            locations.get(rest.size()),
                            rest.isEmpty() ? presentation : Presentation.AS_IT_IS,
                            () -> open(rest, presentation))
                    .start();
        }
    }

    /** Opens what a person typed, or says why it is no location. */
    static void openTyped(List<String> texts, Path directory, Presentation presentation) {
        List<URI> locations = new ArrayList<>();
        for (String text : texts) {
            try {
                locations.add(Locations.parse(text, directory));
            } catch (IOException e) {
                Failures.show(List.of(Problem.of(text, e)));
            }
        }
        open(locations, presentation);
    }

    private void start() {
        patience.setRepeats(false);
        patience.start();
        THREADS.execute(() -> {
            try {
                Entry entry = Sources.resolve(unread.location());
                EventQueue.invokeLater(() -> found(entry));
            } catch (IOException e) {
                EventQueue.invokeLater(this::showUnread);
            }
        });
    }

    /** The browser then says in place that it is waiting, or why it failed, with Stop or Retry. */
    private void showUnread() {
        patience.stop();
        if (!shownUnread) {
            shownUnread = true;
            navigation.go(FolderTrail.of(withoutSecrets(unread)));
            Browser.getDefault().show();
            next.run();
        }
    }

    private void found(Entry entry) {
        CurrentSequence.follow(CurrentSequence.ofBrowser());
        patience.stop();
        StoredFolder place = StoredFolder.of(entry);
        navigation.remember(place);
        if (shownUnread) {
            StoredFolder waiting = withoutSecrets(unread);
            if (navigation
                    .trail()
                    .filter(trail -> trail.end().isAt(waiting.location()))
                    .isEmpty()) {
                return;
            }
            if (!entry.isFolder() || !waiting.isAt(entry.location())) {
                navigation.close(waiting);
            }
        }
        if (entry.isFolder()) {
            navigation.go(FolderTrail.of(place));
            Browser.getDefault().show();
        } else {
            navigation.goBeneathOpened(
                    Locations.parent(entry.location()).map(StoredFolder::at).orElse(place));
            browsing.folder().showOpened(entry);
        }
        if (presentation == Presentation.WITHOUT_PANELS && !entry.isFolder()) {
            SidePanels.hide(SidePanels.Reason.PICTURE);
        }
        if (presentation == Presentation.FULL_SCREEN || !entry.isFolder()) {
            ImageViewer.getDefault().show(presentation == Presentation.FULL_SCREEN);
        }
        if (!shownUnread) {
            next.run();
        }
    }

    /** Open locations are stored, and a typed address may hold a password. */
    private static StoredFolder withoutSecrets(StoredFolder place) {
        String user = place.location().getRawUserInfo();
        return user == null
                ? place
                : StoredFolder.at(URI.create(place.location().toString().replace(user + "@", "")));
    }
}
