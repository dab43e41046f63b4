package org.vitrine.explorer.tree;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.beans.PropertyVetoException;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.explorer.ExplorerManager;
import org.openide.explorer.ExplorerUtils;
import org.openide.nodes.Node;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.vitrine.explorer.browser.BrowserTopComponent;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.FolderTrail;
import org.vitrine.explorer.model.ServerChangeListener;
import org.vitrine.shell.api.AppTopComponent;
import org.vitrine.shell.api.LibraryFolders;
import org.vitrine.shell.api.Selection;
import org.vitrine.shell.api.SelectionLookup;
import org.vitrine.shell.api.SharedActions;
import org.vitrine.shell.api.SidePanels;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.RunnableAction;

/** The tree. Selecting a folder navigates, and navigating selects the folder once its ancestors are listed. */
@TopComponent.Description(
        preferredID = "folders",
        iconBase = Icons.BASE + "folder.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "explorer", openAtStartup = true, position = 100)
@TopComponent.OpenActionRegistration(displayName = "#FoldersTopComponent.action", preferredID = "folders")
@ActionID(category = "Window", id = "org.vitrine.explorer.folders")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 10),
    @ActionReference(path = "Shortcuts", name = "O-1")
})
@Messages({"FoldersTopComponent.name=Folders", "FoldersTopComponent.action=&Folders"})
public final class FoldersTopComponent extends AppTopComponent implements ExplorerManager.Provider {
    private final BrowserModel browsing = BrowserModel.get();
    private final ExplorerManager manager = new ExplorerManager();
    private final FolderTree tree = new FolderTree(this::userSelected);
    private final TreeRoots roots = new TreeRoots(browsing, this::reveal);
    private final Set<Node> seenHeadings = Collections.newSetFromMap(new WeakHashMap<>());
    private Optional<FolderTrail> revealed = Optional.empty();

    public FoldersTopComponent() {
        setName(Bundle.FoldersTopComponent_name());
        putClientProperty(SidePanels.FOR_BROWSING, true);
        setLayout(new BorderLayout());
        add(tree);
        manager.setRootContext(new TreeNode(roots, Lookup.EMPTY));
        getActionMap().put(SharedActions.REFRESH, new RunnableAction(() -> {
            browsing.refreshPlaces();
            browsing.folder().refresh();
            relist();
        }));
        SelectionLookup selection = new SelectionLookup();
        associateLookup(new ProxyLookup(
                selection,
                Lookups.singleton(new ServerChangeListener(this::relist)),
                ExplorerUtils.createLookup(manager, getActionMap())));
        browsing.folder()
                .onChange(() -> selection.publish(browsing.folder()
                        .rows()
                        .contents()
                        .folder()
                        .map(Selection::of)
                        .orElse(null)));
        manager.getRootContext().setDisplayName(Bundle.FoldersTopComponent_name());
        browsing.navigation().onChange(this::followNavigation);
        browsing.settings().hidden().onChange(this::relist);
        followNavigation();
        browsing.refreshPlaces();
        WindowManager.getDefault().invokeWhenUIReady(() -> {
            for (LibraryFolders library : Lookup.getDefault().lookupAll(LibraryFolders.class)) {
                library.onChange(() -> browsing.navigation().setLibraryFolders(library.locations()));
            }
        });
    }

    @Override
    public ExplorerManager getExplorerManager() {
        return manager;
    }

    @Override
    public void addNotify() {
        super.addNotify();
        expandNewHeadings();
    }

    @Override
    protected void componentActivated() {
        tree.requestFocusInWindow();
    }

    private void followNavigation() {
        if (roots.update()) {
            // The view moves its selection off a root that has gone to another group.
            EventQueue.invokeLater(() -> {
                revealed = Optional.empty();
                reveal();
            });
        }
        expandNewHeadings();
        reveal();
    }

    private void expandNewHeadings() {
        for (Node heading : roots.getNodes()) {
            if (tree.isDisplayable() && !(heading instanceof FolderNode) && seenHeadings.add(heading)) {
                tree.expandNode(heading);
            }
        }
    }

    private void relist() {
        roots.folders().forEach(FolderNode::relist);
    }

    private void reveal() {
        Optional<FolderTrail> target = browsing.navigation().trail();
        if (target.equals(revealed) && manager.getSelectedNodes().length > 0) {
            return;
        }
        Node node = null;
        for (URI location : target.map(FolderTrail::locations).orElse(List.of())) {
            if (node instanceof FolderNode folder) {
                folder.resume();
            }
            node = (node == null
                            ? roots.folders()
                            : Stream.of(node.getChildren().getNodes()))
                    .filter(child -> location.toString().equals(child.getName()))
                    .findFirst()
                    .orElse(null);
            if (node == null) {
                break;
            }
        }
        revealed = node == null ? Optional.empty() : target;
        select(node instanceof FolderNode ? new Node[] {node} : new Node[0]);
    }

    private void select(Node[] nodes) {
        try {
            manager.setSelectedNodes(nodes);
        } catch (PropertyVetoException e) {
            throw new IllegalStateException("The tree takes any single selection", e);
        }
    }

    private void userSelected() {
        Node[] nodes = manager.getSelectedNodes();
        FolderTrail trail = nodes.length == 1 ? nodes[0].getLookup().lookup(FolderTrail.class) : null;
        if (trail != null) {
            revealed = Optional.of(trail);
            browsing.navigation().go(trail);
            BrowserTopComponent.find().requestVisible();
        }
    }
}
