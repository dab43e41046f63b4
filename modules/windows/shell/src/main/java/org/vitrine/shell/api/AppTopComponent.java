package org.vitrine.shell.api;

import org.openide.awt.UndoRedo;
import org.openide.windows.TopComponent;

/** A window that takes part in the app's one {@link UndoHistory}. */
public abstract class AppTopComponent extends TopComponent {

    @Override
    public final UndoRedo getUndoRedo() {
        return UndoHistory.undoRedo();
    }
}
