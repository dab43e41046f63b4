package org.vitrine.explorer.tree;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import javax.swing.Action;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.FolderContents;
import org.vitrine.explorer.model.FolderTrail;
import org.vitrine.explorer.model.LiveListing;
import org.vitrine.explorer.model.StoredFolder;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Order;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;

/**
 * The children of a {@link FolderNode}, listed in the background. ChildFactory would do that on four shared threads,
 * which four silent servers would use up.
 */
final class Subfolders extends Children.Keys<Subfolders.Key> {

    sealed interface Key {}

    private record Subfolder(StoredFolder place) implements Key {}

    private record Waiting() implements Key {}

    private record Failed(Problem problem) implements Key {}

    private static final RequestProcessor SORTING = new RequestProcessor("Vitrine tree");

    private final FolderTrail trail;
    private final BrowserModel browsing;
    private final Runnable onListed;
    private final Set<FolderNode> made = Collections.newSetFromMap(new WeakHashMap<>());
    private @Nullable LiveListing listing;
    private List<Key> keys = List.of();

    Subfolders(FolderTrail trail, BrowserModel browsing, Runnable onListed) {
        this.trail = trail;
        this.browsing = browsing;
        this.onListed = onListed;
    }

    @Override
    protected void addNotify() {
        if (listing != null) {
            return;
        }
        listing = new LiveListing(
                trail.end().location(),
                folder -> Listing.of(folder).hidden(browsing.settings().hidden().isOn()),
                Set.of(),
                contents -> SORTING.execute(() -> show(contents)));
        if (keys.isEmpty()) {
            setKeys(List.of(new Waiting()));
            listing.start();
        } else {
            listing.refresh();
        }
    }

    @Override
    protected void removeNotify() {
        EventQueue.invokeLater(this::release);
    }

    void relist() {
        if (listing != null) {
            listing.refresh();
            made.forEach(FolderNode::relist);
        }
    }

    void release() {
        if (listing != null) {
            listing.close();
            listing = null;
            made.forEach(FolderNode::release);
        }
    }

    private void show(FolderContents contents) {
        Order order = contents.folder().map(Order::defaultFor).orElse(Order.AS_LISTED);
        List<Key> listed = new ArrayList<>();
        order.sort(contents.entries().stream()
                        .filter(Entry::isFolder)
                        .distinct()
                        .toList())
                .forEach(folder -> listed.add(new Subfolder(StoredFolder.of(folder))));
        if (contents.loading()) {
            listed.add(new Waiting());
        }
        contents.failure().ifPresent(problem -> listed.add(new Failed(problem)));
        EventQueue.invokeLater(() -> {
            keys = listed;
            made.stream()
                    .filter(node -> !listed.contains(new Subfolder(
                            node.getLookup().lookup(FolderTrail.class).end())))
                    .forEach(FolderNode::release);
            setKeys(listed);
            onListed.run();
        });
    }

    @Override
    @Messages({"Subfolders.waiting=Loading...", "Subfolders.retry=Retry"})
    protected Node[] createNodes(Key key) {
        if (key instanceof Subfolder subfolder) {
            FolderNode node = new FolderNode(trail.down(subfolder.place()), browsing, onListed);
            made.add(node);
            return new Node[] {node};
        }
        if (key instanceof Failed failed) {
            return new Node[] {
                new Remark(
                        failed.problem().cause(),
                        "warning",
                        new RunnableAction(Bundle.Subfolders_retry(), this::relist))
            };
        }
        return new Node[] {new Remark(Bundle.Subfolders_waiting(), "refresh")};
    }

    /** A line that stands where the subfolders would. */
    private static final class Remark extends AbstractNode {
        private final List<Action> actions;

        Remark(String text, String icon, Action... actions) {
            super(Children.LEAF);
            this.actions = List.of(actions);
            setDisplayName(PlainText.of(text));
            setIconBaseWithExtension(Icons.path(icon));
        }

        @Override
        public Action[] getActions(boolean context) {
            return actions.toArray(Action[]::new);
        }

        @Override
        public @Nullable Action getPreferredAction() {
            return actions.isEmpty() ? null : actions.get(0);
        }
    }
}
