package org.vitrine.organize;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.undo.AbstractUndoableEdit;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.shell.api.BackgroundJob;
import org.vitrine.shell.api.Browser;
import org.vitrine.shell.api.Departures;
import org.vitrine.shell.api.Failures;
import org.vitrine.shell.api.History;
import org.vitrine.shell.api.PlainText;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Runs a file operation in the background, and then tells the user and the browser what came of it. */
@Messages({
    "Operations.noTrashTitle=No Trash",
    "# {0} - count",
    "# {1} - name",
    "Operations.noTrash={0,choice,1#{1} is|1<{0} items are} on a drive that has no trash. Delete for good? This cannot be undone.",
    "Operations.delete=Delete Permanently",
    "Operations.undoing=Undoing",
    "Operations.nothingToUndo=There is no file operation to undo.",
    "Operations.undoTitle=Undo",
    "# {0} - operation",
    "Operations.undoQuestion=Undo \"{0}\"?",
    "# {0} - operation",
    "# {1} - reason",
    "Operations.undoRefused=\"{0}\" was not undone. {1}",
    "Operations.forget=Give Up Undoing It",
    "# {0} - operation",
    "Operations.undone=Undone: {0}",
    "Operations.recovered=An earlier file operation was cut short"
})
final class Operations {

    interface Operation {
        Result run(FileOperations files, Supervisor supervisor) throws IOException;
    }

    /** The steps of Undo that stand for the journal's last operations, newest first. */
    private static final Deque<FileEdit> EDITS = new ArrayDeque<>();

    private Operations() {}

    static void run(String title, Operation operation) {
        run(title, true, operation);
    }

    /** @param originalsGo false for a copy or a link */
    static void run(String title, boolean originalsGo, Operation operation) {
        BackgroundJob.start(title, title, progress -> {
            DialogSupervisor user = new DialogSupervisor(progress);
            Result result = operation.run(FileOperations.getDefault(), user);
            // A cancelled operation can be undone as far as it went.
            boolean cancelled = Thread.interrupted();
            Optional<String> name = result.done().isEmpty()
                    ? Optional.empty()
                    : FileOperations.getDefault().lastOperation();
            EventQueue.invokeLater(() -> {
                name.ifPresent(Operations::remember);
                follow(result, originalsGo);
                report(result, cancelled, user);
            });
        });
    }

    static void deleteForGood(List<Entry> items) {
        BackgroundJob.start(Bundle.Operations_delete(), Bundle.Operations_delete(), progress -> {
            DialogSupervisor user = new DialogSupervisor(progress);
            Result result = FileOperations.getDefault().delete(items, new PairSupervisor(items, user));
            EventQueue.invokeLater(() -> {
                follow(result, true);
                report(result, false, user);
            });
        });
    }

    /** Undoes the journal's last operation, after asking unless it is the one that the user chose to undo. */
    static void undoLast(Optional<String> expected) {
        BackgroundJob.start(Bundle.Operations_undoing(), Bundle.Operations_undoing(), progress -> {
            FileOperations files = FileOperations.getDefault();
            Optional<String> last = files.lastOperation();
            if (last.isEmpty()) {
                StatusDisplayer.getDefault().setStatusText(Bundle.Operations_nothingToUndo());
                return;
            }
            String name = last.get();
            if (!last.equals(expected)
                    && !Questions.confirmFromBackground(
                            Bundle.Operations_undoTitle(),
                            Bundle.Operations_undoQuestion(name),
                            Bundle.Operations_undoTitle())) {
                return;
            }
            Result result = files.undo(new Supervisor() {});
            Optional<Problem> refusal = Stream.concat(result.refused().stream(), result.failed().stream())
                    .findFirst();
            if (refusal.isEmpty()) {
                StatusDisplayer.getDefault().setStatusText(Bundle.Operations_undone(name));
            } else if (Questions.confirmFromBackground(
                    Bundle.Operations_undoTitle(),
                    Bundle.Operations_undoRefused(name, refusal.get().message()),
                    Bundle.Operations_forget())) {
                files.forgetLastOperation();
            } else {
                return;
            }
            EventQueue.invokeLater(() -> {
                if (!EDITS.isEmpty() && EDITS.peek().name.equals(name)) {
                    EDITS.pop().spent = true;
                }
                follow(result, true);
            });
        });
    }

    private static void remember(String name) {
        FileEdit edit = new FileEdit(name);
        EDITS.push(edit);
        History.add(edit);
        StatusDisplayer.getDefault().setStatusText(PlainText.of(name));
    }

    private static void report(Result result, boolean cancelled, DialogSupervisor user) {
        // The user has already answered for a lone failure, or for the one that ended the operation.
        boolean answered = cancelled || (result.failed().size() == 1 && user.wasAskedAboutAnError());
        List<Problem> problems = Stream.concat(
                        result.refused().stream(), answered ? Stream.empty() : result.failed().stream())
                .toList();
        if (!problems.isEmpty()) {
            Failures.show(problems);
        }
        List<Entry> left = result.withoutTrash();
        if (!left.isEmpty()
                && Questions.confirm(
                        Bundle.Operations_noTrashTitle(),
                        Bundle.Operations_noTrash(left.size(), left.get(0).name()),
                        Bundle.Operations_delete())) {
            deleteForGood(left);
        }
    }

    private static void follow(Result result, boolean originalsGo) {
        Browser browser = Browser.getDefault();
        result.done().forEach(done -> browser.follow(done.from().filter(from -> originalsGo), done.to()));
        if (originalsGo) {
            result.done().forEach(done -> done.from().ifPresent(from -> Departures.announce(from, done.to())));
        }
    }

    /** Tidies up after an operation whose process died. */
    @OnShowing
    public static final class Recovery implements Runnable {
        @Override
        public void run() {
            RequestProcessor.getDefault().execute(() -> {
                try {
                    List<String> reports = FileOperations.getDefault().recover();
                    if (!reports.isEmpty()) {
                        Failures.show(reports.stream()
                                .map(report -> new Problem(Bundle.Operations_recovered(), report))
                                .toList());
                    }
                } catch (IOException e) {
                    Failures.show(List.of(Problem.of(Bundle.Operations_recovered(), e)));
                }
            });
        }
    }

    private static final class FileEdit extends AbstractUndoableEdit {
        final String name;
        /** Whether the operation has been undone already, from the File menu. */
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
