package org.vitrine.shell.api;

import javax.swing.event.UndoableEditEvent;
import javax.swing.undo.UndoableEdit;
import org.openide.awt.UndoRedo;

/** The one line of Undo and Redo. Every window returns it, so that it does not matter which is active. */
public final class UndoHistory {
    private static final int STEPS = 1000;
    private static final UndoRedo.Manager MANAGER = new UndoRedo.Manager();

    static {
        MANAGER.setLimit(STEPS);
    }

    private UndoHistory() {}

    public static UndoRedo undoRedo() {
        return MANAGER;
    }

    public static void add(UndoableEdit edit) {
        MANAGER.undoableEditHappened(new UndoableEditEvent(UndoHistory.class, edit));
    }
}
