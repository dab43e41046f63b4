package org.vitrine.files.ui;

import java.awt.EventQueue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.undo.AbstractUndoableEdit;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.shell.api.UndoHistory;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.Questions;

/** Puts file operations into Undo, and takes them back through the journal. */
@Messages({
    "FileUndo.undoing=Undoing",
    "FileUndo.nothingToUndo=There is no file operation to undo.",
    "FileUndo.undoTitle=Undo",
    "# {0} - operation",
    "FileUndo.undoQuestion=Undo \"{0}\"?",
    "# {0} - operation",
    "# {1} - reason",
    "FileUndo.undoRefused=\"{0}\" was not undone. {1}",
    "FileUndo.forget=Give Up Undoing It",
    "# {0} - operation",
    "FileUndo.undone=Undone: {0}"
})
final class FileUndo {
    /** The steps of Undo that stand for the journal's last operations, newest first. */
    private static final Deque<FileEdit> EDITS = new ArrayDeque<>();

    private FileUndo() {}

    /** Undoes the journal's last operation, after asking unless it is the one that the user chose to undo. */
    static void undoLast(Optional<String> expected) {
        BackgroundJob.start(Bundle.FileUndo_undoing(), Bundle.FileUndo_undoing(), progress -> {
            FileOperations files = FileOperations.getDefault();
            Optional<String> last = files.lastOperation();
            if (last.isEmpty()) {
                StatusDisplayer.getDefault().setStatusText(Bundle.FileUndo_nothingToUndo());
                return;
            }
            String name = last.get();
            if (!last.equals(expected)
                    && !Questions.confirmFromBackground(
                            Bundle.FileUndo_undoTitle(),
                            Bundle.FileUndo_undoQuestion(name),
                            Bundle.FileUndo_undoTitle())) {
                return;
            }
            Result result = files.undo(new Supervisor() {});
            Optional<Problem> refusal = Stream.concat(result.refused().stream(), result.failed().stream())
                    .findFirst();
            if (refusal.isEmpty()) {
                StatusDisplayer.getDefault().setStatusText(Bundle.FileUndo_undone(name));
            } else if (Questions.confirmFromBackground(
                    Bundle.FileUndo_undoTitle(),
                    Bundle.FileUndo_undoRefused(name, refusal.get().message()),
                    Bundle.FileUndo_forget())) {
                files.forgetLastOperation();
            } else {
                return;
            }
            EventQueue.invokeLater(() -> {
                if (!EDITS.isEmpty() && EDITS.peek().name.equals(name)) {
                    EDITS.pop().spent = true;
                }
                BackgroundOperations.announce(result, true);
            });
        });
    }

    static void remember(String name) {
        FileEdit edit = new FileEdit(name);
        EDITS.push(edit);
        UndoHistory.add(edit);
        StatusDisplayer.getDefault().setStatusText(PlainText.of(name));
    }

    private static final class FileEdit extends AbstractUndoableEdit {
        final String name;
        /** Whether the operation has been undone already, from the Edit menu. */
        boolean spent;

        FileEdit(String name) {
            this.name = name;
        }

        @Override
        public String getPresentationName() {
            return name;
        }

        @Override
        public boolean isSignificant() {
            return !spent || !canUndo();
        }

        @Override
        public void undo() {
            super.undo();
            if (!spent) {
                undoLast(Optional.of(name));
            }
        }

        @Override
        public boolean canRedo() {
            return false;
        }
    }
}
