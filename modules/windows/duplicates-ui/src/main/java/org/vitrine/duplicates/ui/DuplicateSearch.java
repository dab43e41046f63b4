package org.vitrine.duplicates.ui;

import java.awt.EventQueue;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.openide.awt.StatusDisplayer;
import org.openide.util.RequestProcessor;
import org.vitrine.duplicates.api.DuplicateFinder;
import org.vitrine.duplicates.api.DuplicateFinder.Likeness;
import org.vitrine.duplicates.api.DuplicateFinder.Stage;
import org.vitrine.duplicates.api.Group;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;

/** One search in the background. The window asks how far it is, so that a fast one cannot flood the event thread. */
final class DuplicateSearch implements DuplicateFinder.Observer {
    record Progress(Stage stage, int done, int total) {}

    private final Queue<Problem> problems = new ConcurrentLinkedQueue<>();
    private final RequestProcessor.Task task;
    private volatile Progress progress = new Progress(Stage.LISTING, 0, 0);
    private boolean cancelled;

    /** @param onEnd not called once the search is cancelled */
    DuplicateSearch(List<URI> places, Likeness likeness, BiConsumer<List<Group>, List<Problem>> onEnd) {
        task = new RequestProcessor("Vitrine duplicates search", 1, true).create(() -> {
            List<Group> groups = find(places, likeness);
            EventQueue.invokeLater(() -> {
                if (!cancelled) {
                    onEnd.accept(groups, List.copyOf(problems));
                }
            });
        });
    }

    void start() {
        task.schedule(0);
    }

    void cancel() {
        cancelled = true;
        task.cancel();
    }

    Progress progress() {
        return progress;
    }

    @Override
    public void progress(Stage stage, int done, int total) {
        progress = new Progress(stage, done, total);
    }

    @Override
    public void problem(Problem problem) {
        problems.add(problem);
    }

    @Override
    public void notice(String text) {
        StatusDisplayer.getDefault().setStatusText(text);
    }

    private List<Group> find(List<URI> places, Likeness likeness) {
        List<Entry> found = new ArrayList<>();
        for (URI place : places) {
            try {
                found.add(Sources.resolve(place));
            } catch (IOException e) {
                problem(Problem.of(Locations.display(place), e));
            }
        }
        try {
            return DuplicateFinder.getDefault().find(found, likeness, this);
        } catch (InterruptedIOException | RuntimeException | OutOfMemoryError e) {
            problem(Problem.of(progress.stage().displayName(), e));
            return List.of();
        }
    }
}
