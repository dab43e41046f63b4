package org.vitrine.viewer;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.Action;
import org.openide.util.Utilities;
import org.vitrine.shell.api.Selection;

/** Offers on the picture what a right click on its thumbnail offers. */
final class ContextMenu extends MouseAdapter {

    @Override
    public void mousePressed(MouseEvent event) {
        mouseReleased(event);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (event.isPopupTrigger()) {
            Action[] actions = Selection.contextActions().toArray(Action[]::new);
            Utilities.actionsToPopup(actions, event.getComponent())
                    .show(event.getComponent(), event.getX(), event.getY());
        }
    }
}
