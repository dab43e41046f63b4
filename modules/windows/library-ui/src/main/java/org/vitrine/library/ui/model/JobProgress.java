package org.vitrine.library.ui.model;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.NbBundle.Messages;
import org.vitrine.library.api.UpdateObserver;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.PlainText;

/** Shows one job in the platform's progress bar, and gathers what went wrong. For any thread. */
@Messages({
    "# {0} - a folder",
    "JobProgress.headers=Indexing {0}",
    "# {0} - a folder",
    "JobProgress.words=Reading the words in {0}",
    "# {0} - a folder",
    "JobProgress.hashes=Comparing the pictures in {0}",
    "# {0} - a count",
    "JobProgress.count={0,choice,1#1 picture|1<{0} pictures}",
    "# {0} - a count",
    "# {1} - all",
    "JobProgress.share={0} of {1}"
})
final class JobProgress implements UpdateObserver, AutoCloseable {
    /** Most updates find nothing new, and should pass unseen. */
    private static final long UNSEEN_NANOS = TimeUnit.MILLISECONDS.toNanos(600);

    private static final long BETWEEN_REPORTS_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    private static final int MOST_PROBLEMS = 1000;

    private final String title;
    private final Runnable pause;
    private final Consumer<String> report;
    private final List<Problem> problems = new ArrayList<>();
    private long nextReport = System.nanoTime() + UNSEEN_NANOS;
    private @Nullable ProgressHandle bar;
    private boolean closed;

    /** @param report hears a line about how far it is */
    JobProgress(IndexJob job, Runnable pause, Consumer<String> report) {
        this.pause = pause;
        this.report = report;
        String folder = LocalFiles.shortened(job.root());
        title = switch (job.kind()) {
            case PART, WHOLE -> Bundle.JobProgress_headers(folder);
            case WORDS -> Bundle.JobProgress_words(folder);
            case HASHES -> Bundle.JobProgress_hashes(folder);
        };
    }

    @Override
    public synchronized void progress(int done, int total) {
        if (closed || System.nanoTime() - nextReport < 0) {
            return;
        }
        nextReport = System.nanoTime() + BETWEEN_REPORTS_NANOS;
        if (bar == null) {
            bar = ProgressHandle.createHandle(PlainText.of(title), () -> {
                EventQueue.invokeLater(pause);
                return true;
            });
            bar.start();
            if (total > 0) {
                bar.switchToDeterminate(total);
            }
        }
        if (total > 0) {
            bar.progress(done);
        }
        report.accept(
                title + ": " + (total > 0 ? Bundle.JobProgress_share(done, total) : Bundle.JobProgress_count(done)));
    }

    @Override
    public synchronized void problem(Problem problem) {
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(problem);
        }
    }

    @Override
    public boolean yieldsToViewer() {
        return true;
    }

    synchronized List<Problem> problems() {
        return List.copyOf(problems);
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (bar != null) {
            bar.close();
        }
    }
}
