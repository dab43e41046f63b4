package org.vitrine.library.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.util.Utilities;
import org.vitrine.library.api.QueryText;
import org.vitrine.library.ui.model.Indexer;
import org.vitrine.shell.api.Browser;
import org.vitrine.shell.api.CurrentSequence;
import org.vitrine.shell.api.LibraryFolders;
import org.vitrine.shell.api.SelectedImages;
import org.vitrine.shell.api.SelectionMenu;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.Choosers;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.RunnableAction;

/** The Library menu. */
@Messages({
    "LibraryActions.menu=&Library",
    "LibraryActions.search=&Search",
    "LibraryActions.grid=&Grid",
    "LibraryActions.timeline=&Timeline",
    "LibraryActions.map=&Map",
    "LibraryActions.like=More &Like This",
    "LibraryActions.save=Sa&ve a Search...",
    "LibraryActions.add=&Add to Library",
    "LibraryActions.addTitle=Add to Library",
    "LibraryActions.folders=Library &Folders...",
    "LibraryActions.update=&Update the Library",
    "LibraryActions.import=&Import from a Card..."
})
public final class LibraryActions {
    private static final String MENU = "Menu/Library";

    private LibraryActions() {}

    /** It has the id of the platform's Quick Search, under which users have their key for searching stored. */
    @ActionID(category = "Edit", id = "org.netbeans.modules.quicksearch.QuickSearchAction")
    @ActionRegistration(displayName = "#LibraryActions.search")
    @ActionReference(path = MENU, position = 100)
    public static ActionListener search() {
        return new RunnableAction(() -> LibraryTopComponent.activate().focusBox());
    }

    @ActionID(category = "Library", id = "org.vitrine.library.like")
    @ActionRegistration(displayName = "#LibraryActions.like")
    @ActionReferences({
        @ActionReference(path = MENU, position = 200),
        @ActionReference(path = SelectionMenu.FOR_IMAGES, position = 3600)
    })
    public static final class MoreLikeThis implements ActionListener {
        private final SelectedImages selected;

        public MoreLikeThis(SelectedImages selected) {
            this.selected = selected;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            URI picture = selected.entries().get(0).location();
            boolean plainFile = "file".equals(picture.getScheme()) && picture.getRawFragment() == null;
            Indexer.get().startHashing();
            String query = QueryText.filter("like", plainFile ? LocalFiles.shortened(picture) : picture.toString());
            LibraryView view = LibraryTopComponent.activate();
            view.setQuery(query);
            view.showAs(LibraryView.Mode.GRID);
            view.enterMatches();
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.saveSearch")
    @ActionRegistration(displayName = "#LibraryActions.save")
    @ActionReference(path = MENU, position = 300)
    public static ActionListener saveSearch() {
        return new RunnableAction(SavedSearches::askAndSave);
    }

    @ActionID(category = "Library", id = "org.vitrine.library.grid")
    @ActionRegistration(displayName = "#LibraryActions.grid")
    @ActionReference(path = MENU, position = 1100, separatorBefore = 1000)
    public static ActionListener grid() {
        return showing(LibraryView.Mode.GRID);
    }

    @ActionID(category = "Library", id = "org.vitrine.library.timeline")
    @ActionRegistration(displayName = "#LibraryActions.timeline", iconBase = Icons.BASE + "timeline.svg")
    @ActionReferences({
        @ActionReference(path = MENU, position = 1200),
        @ActionReference(path = LibraryFolders.VIEWS, position = 1200)
    })
    public static ActionListener timeline() {
        return showing(LibraryView.Mode.TIMELINE);
    }

    @ActionID(category = "Library", id = "org.vitrine.library.map")
    @ActionRegistration(displayName = "#LibraryActions.map", iconBase = Icons.BASE + "map.svg")
    @ActionReferences({
        @ActionReference(path = MENU, position = 1300),
        @ActionReference(path = LibraryFolders.VIEWS, position = 1300)
    })
    public static ActionListener map() {
        return showing(LibraryView.Mode.MAP);
    }

    /** The selected folders, or else the one that the browser shows, or else one that the user chooses. */
    @ActionID(category = "Library", id = "org.vitrine.library.add")
    @ActionRegistration(displayName = "#LibraryActions.add")
    @ActionReference(path = MENU, position = 2100, separatorBefore = 2000)
    public static ActionListener addToLibrary() {
        return new RunnableAction(() -> {
            List<URI> folders = Utilities.actionsGlobalContext().lookupAll(Entry.class).stream()
                    .filter(Entry::isFolder)
                    .map(Entry::location)
                    .toList();
            Optional<URI> browsed = Browser.getDefault()
                    .folder()
                    .map(Entry::location)
                    .filter(shown -> CurrentSequence.follows(CurrentSequence.ofBrowser()));
            if (!folders.isEmpty()) {
                add(folders);
            } else {
                browsed.ifPresentOrElse(folder -> add(List.of(folder)), LibraryActions::chooseFolderToAdd);
            }
        });
    }

    @ActionID(category = "Library", id = "org.vitrine.library.folders")
    @ActionRegistration(displayName = "#LibraryActions.folders")
    @ActionReference(path = MENU, position = 2200)
    public static ActionListener folders() {
        return new RunnableAction(FoldersForm::ask);
    }

    @ActionID(category = "Library", id = "org.vitrine.library.update")
    @ActionRegistration(displayName = "#LibraryActions.update")
    @ActionReference(path = MENU, position = 2300)
    public static ActionListener update() {
        return new RunnableAction(LibraryActions::updateAll);
    }

    @ActionID(category = "Library", id = "org.vitrine.library.import")
    @ActionRegistration(displayName = "#LibraryActions.import")
    @ActionReference(path = MENU, position = 3100, separatorBefore = 3000)
    public static ActionListener importFromCard() {
        return new RunnableAction(CardImport::start);
    }

    static void chooseFolderToAdd() {
        Choosers.folder(Bundle.LibraryActions_addTitle()).ifPresent(Indexer.get()::add);
    }

    static void add(List<URI> folders) {
        folders.forEach(Indexer.get()::add);
        LibraryTopComponent.activate();
    }

    static void updateAll() {
        Indexer.get().setPaused(false);
        Indexer.get().updateWhere(any -> true);
    }

    private static ActionListener showing(LibraryView.Mode mode) {
        return new RunnableAction(() -> LibraryTopComponent.activate().showAs(mode));
    }
}
