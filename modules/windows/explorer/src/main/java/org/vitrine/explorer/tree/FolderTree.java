package org.vitrine.explorer.tree;

import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DropMode;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeExpansionListener;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.jspecify.annotations.Nullable;
import org.openide.explorer.view.BeanTreeView;
import org.openide.explorer.view.Visualizer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.shell.api.EntryDrags;

/** The view of the folder nodes. It lists and watches only what is expanded. */
final class FolderTree extends BeanTreeView {
    private static final int ROW_SPACE = 7;

    /** @param onChosen runs after the user's own click or key, not when the view moves off a node that has gone */
    @Messages("FolderTree.name=Folder tree")
    FolderTree(Runnable onChosen) {
        setRootVisible(false);
        setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
        setBorder(BorderFactory.createEmptyBorder());
        getAccessibleContext().setAccessibleName(Bundle.FolderTree_name());
        // The platform sets its own, tighter height at the first paint.
        tree.addPropertyChangeListener(
                JTree.ROW_HEIGHT_PROPERTY,
                change -> tree.setRowHeight(tree.getFontMetrics(tree.getFont()).getHeight() + ROW_SPACE));
        installDragAndDrop();
        tree.addTreeSelectionListener(event -> {
            if (EventQueue.getCurrentEvent() instanceof KeyEvent
                    && isAncestorOf(KeyboardFocusManager.getCurrentKeyboardFocusManager()
                            .getFocusOwner())) {
                EventQueue.invokeLater(onChosen);
            }
        });
        tree.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                if (SwingUtilities.isRightMouseButton(event)) {
                    mouseReleased(event);
                }
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                EventQueue.invokeLater(onChosen);
            }

            /** A view of the library opens at one click, but not as the arrow keys pass over it. */
            @Override
            public void mouseClicked(MouseEvent event) {
                TreePath path = tree.getSelectionPath();
                if (path != null
                        && SwingUtilities.isLeftMouseButton(event)
                        && path.equals(tree.getClosestPathForLocation(event.getX(), event.getY()))
                        && Visualizer.findNode(path.getLastPathComponent()) instanceof TreeNode node) {
                    Optional.ofNullable(node.getPreferredAction())
                            .ifPresent(view ->
                                    view.actionPerformed(new ActionEvent(tree, ActionEvent.ACTION_PERFORMED, "")));
                }
            }
        });
        tree.addTreeExpansionListener(new TreeExpansionListener() {
            @Override
            public void treeExpanded(TreeExpansionEvent event) {
                Stream.concat(
                                Stream.of(event.getPath()),
                                Stream.ofNullable(tree.getExpandedDescendants(event.getPath()))
                                        .flatMap(paths -> Collections.list(paths).stream()))
                        .forEach(path -> folderAt(path).ifPresent(FolderNode::resume));
            }

            @Override
            public void treeCollapsed(TreeExpansionEvent event) {
                folderAt(event.getPath()).ifPresent(FolderNode::release);
            }
        });
    }

    /** The platform's own works on nodes' paste types, which entries of the grid do not have. */
    private void installDragAndDrop() {
        setDragSource(false);
        setDropTarget(false);
        tree.setDropTarget(null);
        tree.setDragEnabled(true);
        tree.setDropMode(DropMode.ON);
        EntryDrags.handlerFor(
                        () -> folderAt(tree.getSelectionPath()).map(FolderNode::standIn).stream()
                                .toList(),
                        point -> folderAt(tree.getPathForLocation(point.x, point.y))
                                .map(FolderNode::standIn))
                .ifPresent(handler -> EntryDrags.install(tree, handler));
    }

    private static Optional<FolderNode> folderAt(@Nullable TreePath path) {
        return path != null && Visualizer.findNode(path.getLastPathComponent()) instanceof FolderNode folder
                ? Optional.of(folder)
                : Optional.empty();
    }
}
