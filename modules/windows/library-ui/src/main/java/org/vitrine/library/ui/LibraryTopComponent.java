package org.vitrine.library.ui;

import java.awt.BorderLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.ActionMap;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.vitrine.library.ui.model.Indexer;
import org.vitrine.library.ui.model.LiveSearch;
import org.vitrine.library.ui.model.MatchSequence;
import org.vitrine.library.ui.model.PictureSelection;
import org.vitrine.shell.api.AppTopComponent;
import org.vitrine.shell.api.CurrentSequence;
import org.vitrine.shell.api.FileOperationListener;
import org.vitrine.shell.api.ImageViewer;
import org.vitrine.shell.api.SelectionLookup;
import org.vitrine.shell.api.SharedActions;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.RunnableAction;

/** Searches the library. It builds and reads nothing until it is first shown. */
@TopComponent.Description(
        preferredID = LibraryTopComponent.ID,
        iconBase = Icons.BASE + "library.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 150)
@TopComponent.OpenActionRegistration(displayName = "#LibraryTopComponent.action", preferredID = LibraryTopComponent.ID)
@ActionID(category = "Window", id = "org.vitrine.library.window")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 25),
    @ActionReference(path = "Shortcuts", name = "O-6")
})
@Messages({"LibraryTopComponent.name=Library", "LibraryTopComponent.action=&Library"})
public final class LibraryTopComponent extends AppTopComponent {
    static final String ID = "library";

    private record Parts(LiveSearch search, MatchSequence sequence, LibraryView view) {}

    private final transient SelectionLookup selectionLookup = new SelectionLookup();
    private transient @Nullable Parts parts;
    private boolean showing;

    public LibraryTopComponent() {
        setName(Bundle.LibraryTopComponent_name());
        setLayout(new BorderLayout());
        putClientProperty(PROP_CLOSING_DISABLED, true);
        ActionMap actions = getActionMap();
        actions.put(SharedActions.ZOOM_IN, new RunnableAction(() -> view().zoom(1)));
        actions.put(SharedActions.ZOOM_OUT, new RunnableAction(() -> view().zoom(-1)));
        actions.put(
                SharedActions.FULL_SCREEN,
                new RunnableAction(() -> ImageViewer.getDefault().show(true)));
        actions.put(SharedActions.REFRESH, new RunnableAction(LibraryActions::updateAll));
        FileOperationListener files = change ->
                Stream.of(change.from(), change.to()).flatMap(Optional::stream).forEach(Indexer.get()::changedAt);
        associateLookup(new ProxyLookup(selectionLookup, Lookups.fixed(actions, this, files)));
    }

    static LibraryTopComponent find() {
        return (LibraryTopComponent) WindowManager.getDefault().findTopComponent(ID);
    }

    /** Brings the window to the front. */
    static LibraryView activate() {
        LibraryTopComponent window = find();
        window.open();
        window.requestActive();
        return window.view();
    }

    String query() {
        return parts == null ? "" : parts.search().query();
    }

    private LibraryView view() {
        return parts().view();
    }

    private Parts parts() {
        if (parts == null) {
            LiveSearch search = new LiveSearch(() -> showing || CurrentSequence.follows(parts().sequence()));
            PictureSelection selection = new PictureSelection(search, selectionLookup);
            parts = new Parts(
                    search,
                    new MatchSequence(search, selection, LibraryTopComponent::activate),
                    new LibraryView(search, selection));
            add(parts.view());
            revalidate();
            Indexer.get().updateWhere(state -> !state.folder().isLocal());
            // A command may have changed the index meanwhile.
            WindowManager.getDefault().getMainWindow().addWindowListener(new WindowAdapter() {
                @Override
                public void windowActivated(WindowEvent event) {
                    refreshIfShowing();
                }
            });
        }
        return parts;
    }

    private void refreshIfShowing() {
        if (showing) {
            parts().search().refresh();
            Indexer.get().refreshFolders();
        }
    }

    @Override
    protected void componentShowing() {
        showing = true;
        CurrentSequence.follow(parts().sequence());
        view().revealLead();
        refreshIfShowing();
    }

    @Override
    protected void componentHidden() {
        showing = false;
    }

    @Override
    protected void componentActivated() {
        CurrentSequence.follow(parts().sequence());
        view().takeFocus();
    }
}
