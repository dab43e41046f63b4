package org.vitrine.viewer;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.Action;
import org.openide.util.Lookup;
import org.openide.util.Utilities;
import org.vitrine.shell.api.SelectionMenu;
import org.vitrine.source.api.Entry;

/** Offers on the picture what a right click on its thumbnail offers. */
final class ContextMenu extends MouseAdapter {

    @Override
    public void mousePressed(MouseEvent event) {
        mouseReleased(event);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (event.isPopupTrigger()) {
            // In full screen the picture is outside its window, and so has no Lookup above it.
            Lookup context = Utilities.actionsGlobalContext();
            Action[] actions = SelectionMenu.actionsFor(List.copyOf(context.lookupAll(Entry.class)))
                    .toArray(Action[]::new);
            Utilities.actionsToPopup(actions, context).show(event.getComponent(), event.getX(), event.getY());
        }
    }
}
