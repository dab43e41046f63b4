package org.vitrine.shell.api;

import java.util.Objects;
import javax.swing.Action;
import javax.swing.event.ChangeEvent;
import javax.swing.event.ChangeListener;
import javax.swing.event.UndoableEditEvent;
import javax.swing.undo.UndoableEdit;
import org.jspecify.annotations.Nullable;
import org.openide.awt.UndoRedo;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.vitrine.widgets.RunnableAction;

/** The one line of Undo and Redo. Every window returns it, so that it does not matter which is active. */
public final class UndoHistory {
    private static final int STEPS = 1000;
    private static final Steps MANAGER = new Steps();

    static {
        MANAGER.setLimit(STEPS);
    }

    private UndoHistory() {}

    public static UndoRedo undoRedo() {
        return MANAGER;
    }

    /** Add a step when the user asks for it, not when its work ends, or Undo would meanwhile take back an older one. */
    public static void add(UndoableEdit edit) {
        MANAGER.undoableEditHappened(new UndoableEditEvent(UndoHistory.class, edit));
    }

    /** Takes out a step whose work failed or changed nothing, wherever it is by now. */
    public static void withdraw(UndoableEdit edit) {
        MANAGER.withdraw(edit);
    }

    /** Redoes a step whose undoing failed, unless the user has gone on, so that the next Undo tries it again. */
    public static void reinstate(UndoableEdit edit) {
        MANAGER.reinstate(edit);
    }

    public static Action undoOfLatestStep() {
        return undoOf(MANAGER.latest());
    }

    /** Undoes this step and no other, so it is disabled for good once the step is not the latest. */
    @Messages("UndoHistory.undo=Undo")
    public static Action undoOf(@Nullable UndoableEdit step) {
        Action undo = new RunnableAction(Bundle.UndoHistory_undo(), () -> {
            if (step != null && step.equals(MANAGER.latest())) {
                MANAGER.undo();
            }
        });
        undo.setEnabled(step != null && step.equals(MANAGER.latest()));
        MANAGER.addChangeListener(new ChangeListener() {
            @Override
            public void stateChanged(ChangeEvent event) {
                if (!Objects.equals(step, MANAGER.latest())) {
                    MANAGER.removeChangeListener(this);
                    undo.setEnabled(false);
                }
            }
        });
        return undo;
    }

    private static final class Steps extends UndoRedo.Manager {
        private final transient ChangeSupport withdrawals = new ChangeSupport(this);

        @Nullable
        UndoableEdit latest() {
            return editToBeUndone();
        }

        void withdraw(UndoableEdit edit) {
            int index = edits.indexOf(edit);
            if (index >= 0) {
                trimEdits(index, index);
                withdrawals.fireChange();
            }
        }

        void reinstate(UndoableEdit edit) {
            if (edit.equals(editToBeRedone())) {
                redo();
            }
        }

        @Override
        public void addChangeListener(ChangeListener listener) {
            super.addChangeListener(listener);
            withdrawals.addChangeListener(listener);
        }

        @Override
        public void removeChangeListener(ChangeListener listener) {
            super.removeChangeListener(listener);
            withdrawals.removeChangeListener(listener);
        }
    }
}
