package org.vitrine.files.ui;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.undo.AbstractUndoableEdit;
import javax.swing.undo.UndoableEdit;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.RecordedOperation;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.BackgroundJob;

/**
 * Puts each file operation into Undo as it starts. Undo takes it back through the journal, and Redo runs it again. Both
 * wait for the operation itself and for earlier presses. Call it on the event thread.
 */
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
    "FileUndo.undone=Undone: {0}",
    "# {0} - operation",
    "FileUndo.gone={0} has been undone or given up elsewhere."
})
final class FileUndo {
    /** Runs an operation off the event thread, and reports on it. Redo calls it again. */
    interface Work {
        Result run(ProgressHandle progress) throws IOException;
    }

    /** What this needs of the window. The first two are called on the event thread, the rest in the background. */
    interface Window {
        void addEdit(UndoableEdit edit);

        void start(String title, BackgroundJob job);

        void withdrawEdit(UndoableEdit edit);

        boolean confirm(String title, String question, String yes);

        void showStatus(String text);

        void showDone(String operation, UndoableEdit edit);

        void announceUndo(Result result);
    }

    private final Supplier<FileOperations> files;
    private final Window window;
    private final Map<RecordedOperation, FileEdit> standingEdits = new ConcurrentHashMap<>();
    private CompletableFuture<?> earlierPresses = CompletableFuture.completedFuture(null);

    FileUndo(Supplier<FileOperations> files, Window window) {
        this.files = files;
        this.window = window;
    }

    void perform(String title, Work work) {
        FileEdit edit = new FileEdit(title, work);
        window.addEdit(edit);
        edit.firstRun = startAfter(CompletableFuture.completedFuture(null), title, edit::run);
    }

    /** Offers to undo the journal's last operation, whichever process made it. */
    void undoLast() {
        inTurn(Bundle.FileUndo_undoing(), progress -> {
            Optional<RecordedOperation> last = files.get().lastOperation();
            if (last.isEmpty()) {
                window.showStatus(Bundle.FileUndo_nothingToUndo());
            } else if (window.confirm(
                            Bundle.FileUndo_undoTitle(),
                            Bundle.FileUndo_undoQuestion(last.get().title()),
                            Bundle.FileUndo_undoTitle())
                    && takeBack(last.get()) != Outcome.STANDS) {
                Optional.ofNullable(standingEdits.get(last.get())).ifPresent(FileEdit::retire);
            }
        });
    }

    private enum Outcome {
        UNDONE,
        GIVEN_UP,
        STANDS
    }

    private Outcome takeBack(RecordedOperation operation) throws IOException {
        if (!files.get().isInHistory(operation)) {
            window.showStatus(Bundle.FileUndo_gone(operation.title()));
            return Outcome.GIVEN_UP;
        }
        Result result = files.get().undo(operation, new Supervisor() {});
        window.announceUndo(result);
        Optional<Problem> refusal = Stream.concat(result.refused().stream(), result.failed().stream())
                .findFirst();
        if (result.isComplete()) {
            window.showStatus(Bundle.FileUndo_undone(operation.title()));
            return Outcome.UNDONE;
        } else if (refusal.isPresent()
                && window.confirm(
                        Bundle.FileUndo_undoTitle(),
                        Bundle.FileUndo_undoRefused(
                                operation.title(), refusal.get().message()),
                        Bundle.FileUndo_forget())) {
            files.get().forget(operation);
            return Outcome.GIVEN_UP;
        }
        return Outcome.STANDS;
    }

    private void inTurn(String title, BackgroundJob job) {
        earlierPresses = startAfter(earlierPresses, title, job);
    }

    /** @return done once both have ended, however they end */
    private CompletableFuture<?> startAfter(CompletableFuture<?> earlier, String title, BackgroundJob job) {
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        window.start(title, progress -> {
            try {
                earlier.get();
                job.run(progress);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            } catch (ExecutionException e) {
                throw new IOException(e);
            } finally {
                ended.complete(true);
            }
        });
        return CompletableFuture.allOf(earlier, ended);
    }

    private final class FileEdit extends AbstractUndoableEdit {
        private final String title;
        private final Work work;
        private CompletableFuture<?> firstRun = CompletableFuture.completedFuture(null);
        private volatile String name;
        private volatile @Nullable RecordedOperation standing;
        /** Running it again would do the part that the user stopped. */
        private volatile boolean cancelled;
        /** Nothing is left to undo or redo, so both pass over it until it is withdrawn. */
        private volatile boolean retired;

        FileEdit(String title, Work work) {
            this.title = title;
            this.work = work;
            name = title;
        }

        @Override
        public String getPresentationName() {
            return name;
        }

        @Override
        public boolean isSignificant() {
            return !retired;
        }

        @Override
        public void undo() {
            super.undo();
            if (retired) {
                return;
            }
            earlierPresses = CompletableFuture.allOf(earlierPresses, firstRun);
            inTurn(Bundle.FileUndo_undoing(), progress -> {
                RecordedOperation operation = standing;
                if (operation == null) {
                    return;
                }
                Outcome outcome = takeBack(operation);
                if (outcome == Outcome.UNDONE && !cancelled) {
                    standingEdits.remove(operation);
                    standing = null;
                } else if (outcome != Outcome.STANDS) {
                    retire();
                }
            });
        }

        @Override
        public void redo() {
            super.redo();
            if (retired) {
                return;
            }
            inTurn(title, progress -> {
                // It still stands if its undo was refused.
                if (standing == null && !retired) {
                    run(progress);
                }
            });
        }

        @Override
        public void die() {
            super.die();
            standingEdits.values().remove(this);
        }

        private void run(ProgressHandle progress) throws IOException {
            try {
                Result result = work.run(progress);
                cancelled = result.cancelled();
                result.operation().ifPresent(operation -> {
                    standing = operation;
                    name = operation.title();
                    standingEdits.put(operation, this);
                    window.showDone(name, this);
                });
            } finally {
                if (standing == null) {
                    retire();
                }
            }
        }

        private void retire() {
            standingEdits.values().remove(this);
            standing = null;
            retired = true;
            window.withdrawEdit(this);
        }
    }
}
