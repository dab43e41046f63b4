package org.vitrine.catalog.ui.api;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javax.swing.undo.AbstractUndoableEdit;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.NbBundle.Messages;
import org.vitrine.shell.api.UndoHistory;
import org.vitrine.source.api.Problem;

/** A step of Undo that is in the history before its work has run, and leaves it again if that comes to nothing. */
@Messages({"# {0} - the edit", "BackgroundStep.notSaved={0} was not saved"})
final class BackgroundStep extends AbstractUndoableEdit {
    private final String name;
    private final UndoableWork work;
    private final Executor inOrder;
    private final Consumer<Problem> failures;
    /** Present while the work is in effect. */
    private volatile UndoableWork.@Nullable Reversal reversal;

    private volatile boolean withdrawn;

    /** @param inOrder runs one task at a time, in the background */
    BackgroundStep(String name, UndoableWork work, Executor inOrder, Consumer<Problem> failures) {
        this.name = name;
        this.work = work;
        this.inOrder = inOrder;
        this.failures = failures;
    }

    void start() {
        UndoHistory.add(this);
        inOrder.execute(() -> make(name));
    }

    @Override
    public String getPresentationName() {
        return name;
    }

    @Override
    public void undo() {
        super.undo();
        String title = getUndoPresentationName();
        inOrder.execute(() -> takeBack(title));
    }

    @Override
    public void redo() {
        super.redo();
        String title = getRedoPresentationName();
        inOrder.execute(() -> make(title));
    }

    private void make(String title) {
        if (reversal != null || withdrawn) {
            return;
        }
        try (ProgressHandle progress = ProgressHandle.createHandle(title)) {
            progress.start();
            reversal = work.run().orElse(null);
        } catch (IOException e) {
            failures.accept(Problem.of(Bundle.BackgroundStep_notSaved(title), e));
        } finally {
            if (reversal == null) {
                withdrawn = true;
                EventQueue.invokeLater(() -> UndoHistory.withdraw(this));
            }
        }
    }

    private void takeBack(String title) {
        UndoableWork.Reversal owed = reversal;
        if (owed == null) {
            return;
        }
        try (ProgressHandle progress = ProgressHandle.createHandle(title)) {
            progress.start();
            owed.run();
            reversal = null;
        } catch (IOException e) {
            EventQueue.invokeLater(() -> UndoHistory.reinstate(this));
            failures.accept(Problem.of(Bundle.BackgroundStep_notSaved(title), e));
        }
    }
}
