package org.vitrine.explorer.model;

import java.awt.EventQueue;
import java.util.List;
import java.util.prefs.Preferences;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.SourceProvider;

/** The one state that the tree, the browser and the viewer show. */
public record BrowserModel(Navigation navigation, ViewSettings settings, CurrentFolder folder, RowSelection selection) {
    private static final RequestProcessor PLACES = new RequestProcessor("Vitrine places");

    public static BrowserModel get() {
        return Holder.INSTANCE;
    }

    public static BrowserModel create(Preferences preferences) {
        Navigation navigation = new Navigation(preferences);
        ViewSettings settings = new ViewSettings(preferences);
        RowSelection selection = new RowSelection(preferences);
        CurrentFolder folder = new CurrentFolder(navigation, settings, selection);
        folder.start();
        return new BrowserModel(navigation, settings, folder, selection);
    }

    /** Asks the sources again for their places, since drives come and go. */
    public void refreshPlaces() {
        PLACES.execute(() -> {
            List<StoredFolder> places =
                    Sources.places().stream().map(StoredFolder::of).toList();
            EventQueue.invokeLater(() -> navigation.offer(places));
        });
    }

    /** Enters a listed folder. */
    public void enter(Entry subfolder) {
        navigation.trail().ifPresent(trail -> navigation.go(trail.down(StoredFolder.of(subfolder))));
    }

    private static final class Holder {
        static final BrowserModel INSTANCE = create(NbPreferences.forModule(BrowserModel.class));
        private static final Lookup.Result<SourceProvider> SOURCES =
                Lookup.getDefault().lookupResult(SourceProvider.class);

        static {
            SOURCES.addLookupListener(event -> EventQueue.invokeLater(() -> {
                INSTANCE.refreshPlaces();
                INSTANCE.folder().refresh();
            }));
            // A result tells of changes only once it has been asked.
            PLACES.execute(SOURCES::allItems);
        }
    }
}
