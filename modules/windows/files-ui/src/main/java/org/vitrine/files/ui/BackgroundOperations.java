package org.vitrine.files.ui;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.PairSupervisor;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.shell.api.FileOperationListener;
import org.vitrine.shell.api.ItemChange;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.Questions;

/** Runs a file operation in the background, and then tells the user and the windows what came of it. */
@Messages({
    "BackgroundOperations.noTrashTitle=No Trash",
    "# {0} - count",
    "# {1} - name",
    "BackgroundOperations.noTrash={0,choice,1#{1} is|1<{0} items are} on a drive or a server that has no trash. Delete for good? This cannot be undone.",
    "BackgroundOperations.delete=Delete Permanently"
})
final class BackgroundOperations {

    interface Operation {
        Result run(FileOperations files, Supervisor supervisor) throws IOException;
    }

    private BackgroundOperations() {}

    static void run(String title, Operation operation) {
        run(title, true, operation);
    }

    /** @param originalsGo false for a copy or a link */
    static void run(String title, boolean originalsGo, Operation operation) {
        FileUndoWindow.UNDO.perform(title, progress -> {
            DialogSupervisor user = new DialogSupervisor(progress);
            Result result = operation.run(FileOperations.getDefault(), user);
            // A cancelled operation can be undone as far as it went.
            boolean cancelled = Thread.interrupted();
            EventQueue.invokeLater(() -> {
                announce(result, originalsGo);
                report(result, cancelled, user);
            });
            return result;
        });
    }

    static void deleteForGood(List<Entry> items) {
        BackgroundJob.start(Bundle.BackgroundOperations_delete(), Bundle.BackgroundOperations_delete(), progress -> {
            DialogSupervisor user = new DialogSupervisor(progress);
            Result result = FileOperations.getDefault().delete(items, new PairSupervisor(items, user));
            EventQueue.invokeLater(() -> {
                announce(result, true);
                report(result, false, user);
            });
        });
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
                        Bundle.BackgroundOperations_noTrashTitle(),
                        Bundle.BackgroundOperations_noTrash(
                                left.size(), left.get(0).name()),
                        Bundle.BackgroundOperations_delete())) {
            deleteForGood(left);
        }
    }

    static void announce(Result result, boolean originalsGo) {
        List<FileOperationListener> listeners = TopComponent.getRegistry().getOpened().stream()
                .<FileOperationListener>flatMap(
                        window -> window.getLookup().lookupAll(FileOperationListener.class).stream())
                .toList();
        for (Result.Done done : result.done()) {
            ItemChange change = new ItemChange(done.from().filter(from -> originalsGo), done.to());
            listeners.forEach(listener -> listener.itemChanged(change));
        }
    }
}
