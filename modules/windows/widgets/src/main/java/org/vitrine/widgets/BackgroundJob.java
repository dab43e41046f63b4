package org.vitrine.widgets;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.Cancellable;
import org.openide.util.RequestProcessor;
import org.vitrine.source.api.Problem;

/** Long work off the event thread, with the platform's progress bar. Cancelling interrupts it. */
@FunctionalInterface
public interface BackgroundJob {

    void run(ProgressHandle progress) throws IOException;

    /** @param input what to name if the job fails */
    static void start(String title, String input, BackgroundJob job) {
        AtomicReference<Cancellable> task = new AtomicReference<>(() -> false);
        ProgressHandle progress = ProgressHandle.createHandle(
                PlainText.of(title), () -> Objects.requireNonNull(task.get()).cancel());
        task.set(new RequestProcessor("Vitrine job", 1, true).post(() -> {
            try (progress) {
                progress.start();
                job.run(progress);
            } catch (IOException | OutOfMemoryError e) {
                if (!Thread.currentThread().isInterrupted()) {
                    Failures.show(List.of(Problem.of(input, e)));
                }
            }
        }));
    }
}
