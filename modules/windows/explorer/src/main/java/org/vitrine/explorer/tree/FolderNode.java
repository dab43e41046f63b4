package org.vitrine.explorer.tree;

import java.util.ArrayList;
import java.util.List;
import javax.swing.Action;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.Lookups;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.FolderTrail;
import org.vitrine.explorer.model.StoredFolder;
import org.vitrine.shell.api.SelectionMenu;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.widgets.FolderLook;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;

/** A folder, an archive or a gallery in the tree. */
final class FolderNode extends TreeNode {
    private final FolderTrail trail;
    private final BrowserModel browsing;

    /** @param onListed runs whenever this node or one beneath it gets new children */
    FolderNode(FolderTrail trail, BrowserModel browsing, Runnable onListed) {
        super(new Subfolders(trail, browsing, onListed), Lookups.singleton(trail));
        this.trail = trail;
        this.browsing = browsing;
        StoredFolder place = trail.end();
        setName(place.location().toString());
        setDisplayName(PlainText.of(place.name()));
        setShortDescription(PlainText.of(Locations.display(place.location())));
        setIconBaseWithExtension(Icons.path(Icons.nameFor(place.location(), place.icon())));
    }

    Entry standIn() {
        return trail.end().standIn();
    }

    void relist() {
        ((Subfolders) getChildren()).relist();
    }

    /** Stops listing and watching beneath this node until it is expanded again. */
    void release() {
        ((Subfolders) getChildren()).release();
    }

    void resume() {
        ((Subfolders) getChildren()).addNotify();
    }

    @Override
    @Messages({"FolderNode.refresh=Refresh", "FolderNode.close=Close Location"})
    public Action[] getActions(boolean context) {
        List<@Nullable Action> actions =
                new ArrayList<>(List.of(new RunnableAction(Bundle.FolderNode_refresh(), this::relist)));
        if (trail.places().size() == 1 && browsing.navigation().canClose(trail.root())) {
            actions.add(new RunnableAction(
                    Bundle.FolderNode_close(), () -> browsing.navigation().close(trail.root())));
        }
        actions.addAll(FolderLook.findActions(trail.end().location()));
        actions.add(null);
        actions.addAll(SelectionMenu.actionsFor(List.of()));
        return actions.toArray(Action[]::new);
    }
}
