package org.vitrine.library.ui;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.widgets.FolderLook;
import org.vitrine.widgets.RunnableAction;

/** How a search in the library looks as a folder, and Add to Library on all other folders of the tree. */
@ServiceProvider(service = FolderLook.class)
public final class LibraryFolderLook implements FolderLook {
    @Override
    public Optional<Look> of(URI folder) {
        return "library".equals(folder.getScheme())
                ? Optional.of(new Look("library", Bundle.LibraryStatus_noMatch(), Bundle.LibraryStatus_noMatchHint()))
                : Optional.empty();
    }

    @Override
    public List<Action> actionsOf(URI folder) {
        return List.of("library", "marks").contains(folder.getScheme())
                ? List.of()
                : List.of(new RunnableAction(Bundle.LibraryActions_add(), () -> LibraryActions.add(List.of(folder))));
    }
}
