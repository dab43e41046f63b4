package org.vitrine.shell.api;

import org.openide.awt.UndoRedo;
import org.openide.windows.TopComponent;

/** A window that takes part in the app's one {@link UndoHistory}. */
public abstract class AppTopComponent extends TopComponent {

    /** The client property that holds what a window shows. */
    public static final String SUBJECT = "org.vitrine.subject";

    /** Names the folder or the image in the app's title, while this window is in front. Empty for none. */
    protected final void setSubject(String name) {
        putClientProperty(SUBJECT, name);
    }

    final void takeKeyboard() {
        componentActivated();
    }

    @Override
    public final UndoRedo getUndoRedo() {
        return UndoHistory.undoRedo();
    }
}
