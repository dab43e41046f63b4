package org.vitrine.app;

import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Measures how long the event thread keeps a new event waiting, and prints where it is during a long wait. */
final class StallWatch implements AutoCloseable {
    static final int LIMIT_MILLIS = 200;

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final AtomicLong longest = new AtomicLong();
    private final Thread eventThread = CompletableFuture.supplyAsync(Thread::currentThread, EventQueue::invokeLater)
            .join();

    StallWatch() {
        var unused = clock.scheduleWithFixedDelay(this::probe, 0, 10, TimeUnit.MILLISECONDS);
    }

    /** The longest wait since this was last asked. */
    long takeLongestMillis() {
        return longest.getAndSet(0);
    }

    private void probe() {
        Semaphore answer = new Semaphore(0);
        long start = System.nanoTime();
        EventQueue.invokeLater(answer::release);
        try {
            if (!answer.tryAcquire(LIMIT_MILLIS * 3 / 4, TimeUnit.MILLISECONDS)) {
                StackTraceElement[] busy = eventThread.getStackTrace();
                answer.acquire();
                System.out.println("Stall of " + millisSince(start) + " ms");
                Stream.of(busy).forEach(frame -> System.out.println("\tat " + frame));
            }
            longest.accumulateAndGet(millisSince(start), Math::max);
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private static long millisSince(long nanos) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanos);
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }
}
