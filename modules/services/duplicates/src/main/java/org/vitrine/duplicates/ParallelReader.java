package org.vitrine.duplicates;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.vitrine.duplicates.api.DuplicateFinder.Observer;
import org.vitrine.duplicates.api.DuplicateFinder.Stage;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/** Reads something of many images at once. An interrupt of the caller stops them all. */
record ParallelReader(Observer observer) {
    /** Enough to keep every processor, or several connections, busy. */
    private static final int THREADS = 2 + Runtime.getRuntime().availableProcessors();

    @FunctionalInterface
    interface Reader<T> {
        T read(Entry image) throws IOException;
    }

    /** An image that fails is reported, and is missing from the result. */
    <T> Map<Entry, T> read(Stage stage, List<Entry> images, Reader<T> reader) throws InterruptedIOException {
        Map<Entry, T> results = new ConcurrentHashMap<>();
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Callable<Boolean> worker = () -> {
            for (int i = next.getAndIncrement(); i < images.size(); i = next.getAndIncrement()) {
                Cancellation.check();
                Entry image = images.get(i);
                try {
                    results.put(image, reader.read(image));
                } catch (IOException | RuntimeException e) {
                    Cancellation.check();
                    observer.problem(Problem.of(image, e));
                }
                observer.progress(stage, done.incrementAndGet(), images.size());
            }
            return true;
        };
        observer.progress(stage, 0, images.size());
        ExecutorService threads = Executors.newFixedThreadPool(THREADS, work -> new Thread(work, "Vitrine duplicates"));
        try {
            for (Future<Boolean> ended : threads.invokeAll(Collections.nCopies(THREADS, worker))) {
                ended.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            next.set(images.size());
            threads.shutdownNow();
        }
        Cancellation.check();
        return results;
    }
}
