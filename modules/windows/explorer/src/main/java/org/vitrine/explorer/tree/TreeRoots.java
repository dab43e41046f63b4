package org.vitrine.explorer.tree;

import java.util.EnumMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Action;
import org.openide.awt.Actions;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.Lookup;
import org.openide.util.Utilities;
import org.openide.util.lookup.Lookups;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.FolderTrail;
import org.vitrine.explorer.model.Navigation;
import org.vitrine.explorer.model.StoredFolder;
import org.vitrine.shell.api.LibraryFolders;

/** The top of the tree: the groups that have something in them, and under each its roots. */
final class TreeRoots extends Children.Keys<TreeGroup> {
    private final BrowserModel browsing;
    private final Runnable onListed;
    private final EnumMap<TreeGroup, Members> members = new EnumMap<>(TreeGroup.class);
    private final EnumMap<TreeGroup, List<StoredFolder>> roots = new EnumMap<>(TreeGroup.class);

    /** @param onListed runs whenever a folder gets new children */
    TreeRoots(BrowserModel browsing, Runnable onListed) {
        this.browsing = browsing;
        this.onListed = onListed;
    }

    /** Tells whether any root has come, gone or moved. */
    boolean update() {
        EnumMap<TreeGroup, List<StoredFolder>> before = new EnumMap<>(roots);
        Navigation navigation = browsing.navigation();
        roots.clear();
        roots.putAll(
                navigation.roots().stream().collect(Collectors.groupingBy(root -> TreeGroup.of(root, navigation))));
        members.forEach((group, children) -> children.show(roots.getOrDefault(group, List.of())));
        members.keySet().retainAll(roots.keySet());
        setKeys(List.copyOf(roots.keySet()));
        return !roots.equals(before);
    }

    Stream<FolderNode> folders() {
        return Stream.of(getNodes())
                .flatMap(heading -> heading instanceof FolderNode
                        ? Stream.of(heading)
                        : Stream.of(heading.getChildren().getNodes()))
                .filter(FolderNode.class::isInstance)
                .map(FolderNode.class::cast);
    }

    @Override
    protected Node[] createNodes(TreeGroup group) {
        List<StoredFolder> own = roots.getOrDefault(group, List.of());
        if (group.isFolder() && !own.isEmpty()) {
            return new Node[] {new FolderNode(FolderTrail.of(own.get(0)), browsing, onListed).heading(group)};
        }
        Members children =
                new Members(group == TreeGroup.LIBRARY ? Utilities.actionsForPath(LibraryFolders.VIEWS) : List.of());
        children.show(own);
        members.put(group, children);
        return new Node[] {new TreeNode(children, Lookup.EMPTY).heading(group)};
    }

    private sealed interface Member {}

    private record View(Action action) implements Member {}

    private record Root(StoredFolder place) implements Member {}

    private final class Members extends Children.Keys<Member> {
        private final List<? extends Action> views;

        Members(List<? extends Action> views) {
            this.views = views;
        }

        void show(List<StoredFolder> places) {
            for (Node node : getNodes()) {
                if (node instanceof FolderNode folder
                        && !places.contains(
                                folder.getLookup().lookup(FolderTrail.class).root())) {
                    folder.release();
                }
            }
            setKeys(Stream.<Member>concat(
                            views.stream().map(View::new), places.stream().map(Root::new))
                    .toList());
        }

        @Override
        protected Node[] createNodes(Member member) {
            if (member instanceof Root root) {
                return new Node[] {new FolderNode(FolderTrail.of(root.place()), browsing, onListed)};
            }
            Action action = ((View) member).action();
            TreeNode node = new TreeNode(Children.LEAF, Lookups.singleton(action));
            node.setDisplayName(Actions.cutAmpersand((String) action.getValue(Action.NAME)));
            node.setIconBaseWithExtension((String) action.getValue("iconBase"));
            return new Node[] {node};
        }
    }
}
