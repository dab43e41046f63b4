package org.vitrine.files.ui;

import java.awt.EventQueue;
import javax.swing.undo.UndoableEdit;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.Result;
import org.vitrine.shell.api.Toast;
import org.vitrine.shell.api.UndoHistory;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.Questions;

/** Ties {@link FileUndo} to the app's Undo, dialogs and messages. */
final class FileUndoWindow implements FileUndo.Window {
    static final FileUndo UNDO = new FileUndo(FileOperations::getDefault, new FileUndoWindow());

    private FileUndoWindow() {}

    @Override
    public void addEdit(UndoableEdit edit) {
        UndoHistory.add(edit);
    }

    @Override
    public void start(String title, BackgroundJob job) {
        BackgroundJob.start(title, title, job);
    }

    @Override
    public void withdrawEdit(UndoableEdit edit) {
        EventQueue.invokeLater(() -> UndoHistory.withdraw(edit));
    }

    @Override
    public boolean confirm(String title, String question, String yes) {
        return Questions.confirmFromBackground(title, question, yes);
    }

    @Override
    public void showStatus(String text) {
        EventQueue.invokeLater(() -> StatusDisplayer.getDefault().setStatusText(PlainText.of(text)));
    }

    @Override
    @Messages({"# {0} - an operation", "FileUndoWindow.done=Done: {0}"})
    public void showDone(String operation, UndoableEdit edit) {
        EventQueue.invokeLater(() -> Toast.show(Bundle.FileUndoWindow_done(operation), UndoHistory.undoOf(edit)));
    }

    @Override
    public void announceUndo(Result result) {
        EventQueue.invokeLater(() -> BackgroundOperations.announce(result, true));
    }
}
