package org.vitrine.catalog.ui.api;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.RequestProcessor;

/**
 * Runs each write on a thread of its own, after the earlier writes of the same images. A write looks at its files before
 * it takes the catalog's lock, so one that hangs on a silent disk holds up only those images. For any thread.
 */
final class WriteQueue {
    /** Stands for a write that may touch any image. */
    static final Set<URI> WHOLE_CATALOG = Set.of();

    private static final Logger LOG = Logger.getLogger(WriteQueue.class.getName());
    private static final RequestProcessor THREADS = new RequestProcessor("Vitrine marks writing", Integer.MAX_VALUE);
    private static final Duration PATIENCE_FOR_EACH_IMAGE = Duration.ofMillis(10);

    /** @param doneOrOverdue is what those wait for who must not hang with this write */
    private record Write(Set<URI> images, CompletableFuture<Void> done, CompletableFuture<Void> doneOrOverdue) {}

    private final Duration patience;
    private final List<Write> unfinished = new ArrayList<>();

    /** @param patience how long a write of few images may run before it counts as hung */
    WriteQueue(Duration patience) {
        this.patience = patience;
    }

    /** Writes of the whole catalog keep their order among themselves, and with all others that do not hang. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing here can fail, since run catches what the work throws.
    synchronized void submit(Set<URI> images, Runnable work) {
        List<Write> predecessors = new ArrayList<>();
        List<CompletableFuture<Void>> awaited = new ArrayList<>();
        for (Write earlier : unfinished) {
            if (images.isEmpty() != earlier.images().isEmpty()) {
                predecessors.add(earlier);
                awaited.add(earlier.doneOrOverdue());
            } else if (images.isEmpty() || !Collections.disjoint(images, earlier.images())) {
                predecessors.add(earlier);
                awaited.add(earlier.done());
            }
        }
        Write write = new Write(images, new CompletableFuture<>(), new CompletableFuture<>());
        unfinished.add(write);
        long millis = patience.plus(PATIENCE_FOR_EACH_IMAGE.multipliedBy(images.size()))
                .toMillis();
        allOf(awaited).thenRun(() -> THREADS.execute(() -> run(write, work)));
        allOf(predecessors.stream().map(Write::doneOrOverdue).toList()).thenRun(() -> {
            // Behind a write that hangs there is nothing to wait for.
            boolean stuck = awaited.stream().anyMatch(earlier -> !earlier.isDone());
            write.doneOrOverdue().completeOnTimeout(null, stuck ? 0 : millis, TimeUnit.MILLISECONDS);
        });
    }

    /** Waits for all that was submitted so far, except for what hangs. Returns whether nothing does. */
    boolean await() {
        List<Write> writes;
        synchronized (this) {
            writes = List.copyOf(unfinished);
        }
        writes.forEach(write -> write.doneOrOverdue().join());
        return writes.stream().allMatch(write -> write.done().isDone());
    }

    private void run(Write write, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "A write of marks failed", e);
        } finally {
            write.done().complete(null);
            write.doneOrOverdue().complete(null);
            synchronized (this) {
                unfinished.removeIf(other -> other.done().isDone());
            }
        }
    }

    private static CompletableFuture<Void> allOf(List<CompletableFuture<Void>> futures) {
        return CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new));
    }
}
