package org.vitrine.explorer.tree;

import javax.swing.Action;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.util.Lookup;
import org.vitrine.widgets.Icons;

/** A line of the tree, which may be the heading of a {@link TreeGroup}. */
class TreeNode extends AbstractNode {
    private boolean heading;

    TreeNode(Children children, Lookup lookup) {
        super(children, lookup);
    }

    final TreeNode heading(TreeGroup group) {
        heading = true;
        setDisplayName(group.displayName());
        setIconBaseWithExtension(Icons.path(group.icon()));
        return this;
    }

    @Override
    public final @Nullable String getHtmlDisplayName() {
        return heading ? "<b><font color='!Vitrine.quietText'>" + getDisplayName() : null;
    }

    @Override
    public Action[] getActions(boolean context) {
        return new Action[0];
    }

    @Override
    public @Nullable Action getPreferredAction() {
        return getLookup().lookup(Action.class);
    }
}
