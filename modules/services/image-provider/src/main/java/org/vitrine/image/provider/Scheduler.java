package org.vitrine.image.provider;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.provider.ScheduledJob.Stage;
import org.vitrine.image.provider.ScheduledJob.Urgency;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.OwnThumbnail;
import org.vitrine.storage.Cancellation;

/**
 * Runs jobs by urgency, about one for each processor. Each has a thread to itself and counts only while that thread
 * works, so a source that never answers holds up nothing else. Once a job has its bytes it waits at a gate for its turn
 * to decode, which keeps downloads that end together from being decoded together. Thumbnails on disk are read out of turn, so
 * they keep up with a held key while every processor decodes.
 */
final class Scheduler {

    /** The work behind a request. */
    interface Worker {
        void work(Request request, PictureMaker.Gate gate) throws IOException;

        /** Returns whether the disk cache answered the request. */
        boolean lookUp(Request request) throws IOException;

        /** Called once the job is gone, but not for one that failed because it was cancelled. */
        void ended(Request request, @Nullable Throwable failure);
    }

    private static final long LOOK_MILLIS = 5;
    private static final int MAX_FETCHES_PER_PLACE = 12;
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final int processors;
    private final Executor threads;
    private final Worker worker;
    private final IdleMeter idle = new IdleMeter();
    private final Set<ScheduledJob> running = new HashSet<>();
    /** The jobs that are wanted, queued or running, most urgent first. */
    private Map<Request, ScheduledJob> wanted = new LinkedHashMap<>();

    private boolean watching;

    Scheduler(int processors, Executor threads, Worker worker) {
        this.processors = processors;
        this.threads = threads;
        this.worker = worker;
    }

    /** Replaces what is wanted, in the map's order, and cancels the rest. */
    synchronized void schedule(Map<Request, Urgency> requests) {
        Map<Request, ScheduledJob> next = new LinkedHashMap<>();
        requests.forEach((request, urgency) -> {
            ScheduledJob known = wanted.remove(request);
            ScheduledJob job = known != null ? known : new ScheduledJob(request, urgency);
            job.urgency = urgency;
            next.put(request, job);
        });
        wanted.values().forEach(Scheduler::cancel);
        wanted = next;
        dispatch();
    }

    synchronized void cancelAll(Entry image) {
        wanted.values().stream()
                .filter(job -> job.request.image().equals(image))
                .forEach(Scheduler::cancel);
        wanted.values().removeIf(job -> job.urgency == Urgency.CANCELLED);
    }

    private static void cancel(ScheduledJob job) {
        job.urgency = Urgency.CANCELLED;
        if (job.thread != null) {
            job.thread.interrupt();
        }
    }

    private void dispatch() {
        boolean waiting = false;
        Set<String> crowded = new HashSet<>();
        for (ScheduledJob job : wanted.values()) {
            if (job.stage() != Stage.QUEUED && job.stage() != Stage.AT_GATE) {
                continue;
            }
            if (job.stage() == Stage.AT_GATE && comesOfOverview(job)) {
                continue;
            }
            if (!hasProcessorFor(job.urgency)) {
                waiting = true;
                break;
            }
            if (job.stage() == Stage.AT_GATE) {
                job.enter(Stage.DECODING);
                notifyAll();
            } else if (job.urgency != Urgency.VIEWED && (crowded.contains(job.place()) || isCrowded(job))) {
                crowded.add(job.place());
                waiting = true;
            } else {
                start(job, Stage.FETCHING);
            }
        }
        if (waiting
                && running.stream()
                                .filter(job -> job.stage() == Stage.LOOKING_UP && job.isWorking())
                                .count()
                        < processors) {
            wanted.values().stream()
                    .filter(job -> job.stage() == Stage.QUEUED && job.worthLookingUp)
                    .findFirst()
                    .filter(job -> !isCrowded(job))
                    .ifPresent(job -> start(job, Stage.LOOKING_UP));
        }
        if (waiting && !watching) {
            watching = true;
            threads.execute(this::watch);
        }
    }

    private void start(ScheduledJob job, Stage stage) {
        job.enter(stage);
        running.add(job);
        threads.execute(() -> run(job, stage));
    }

    /** Whether it is a thumbnail of an image in view, which that image's overview will supply with no second decode. */
    private boolean comesOfOverview(ScheduledJob job) {
        Entry image = job.request.image();
        return job.request instanceof Request.Thumbnail
                && image.abilities().lookup(OwnThumbnail.class) == null
                && wanted.values().stream()
                        .takeWhile(other -> other.urgency == Urgency.VIEWED)
                        .anyMatch(other -> other.request instanceof Request.Overview
                                && other.request.page() == 0
                                && other.request.image().equals(image));
    }

    private boolean hasProcessorFor(Urgency urgency) {
        int working = 0;
        int asUrgent = 0;
        int visible = 0;
        for (ScheduledJob job : running) {
            if (job.isWorking() && job.stage() != Stage.LOOKING_UP) {
                working++;
                asUrgent += job.urgency.compareTo(urgency) <= 0 ? 1 : 0;
                visible += job.urgency.compareTo(Urgency.AHEAD) < 0 ? 1 : 0;
            }
        }
        // Prefetch leaves a processor free, and one job more than there are processors overtakes lesser ones.
        return urgency == Urgency.AHEAD
                ? visible == 0 && working < Math.max(1, processors - 1)
                : asUrgent < processors && working <= processors;
    }

    /** Whether enough is on its way from the job's place. Fetches that seem stuck do not keep the others back. */
    private boolean isCrowded(ScheduledJob next) {
        return running.size() >= MAX_FETCHES_PER_PLACE
                && running.stream()
                                .filter(job -> job.urgency.compareTo(next.urgency) <= 0 && !job.isWorking())
                                .filter(job -> job.stage() == Stage.AT_GATE || job.nanosInStage() < PATIENCE_NANOS)
                                .filter(job -> job.place().equals(next.place()))
                                .count()
                        >= MAX_FETCHES_PER_PLACE;
    }

    /** A thread cannot announce that it blocks, so while jobs are held back, the running ones are looked at. */
    private void watch() {
        do {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LOOK_MILLIS));
        } while (look(idle.idleNanos()));
    }

    private synchronized boolean look(long idleNanos) {
        for (ScheduledJob job : running) {
            job.look();
            job.stalled |= idleNanos > 0 && job.nanosInStage() > idleNanos;
        }
        dispatch();
        watching =
                wanted.values().stream().anyMatch(job -> job.stage() == Stage.QUEUED || job.stage() == Stage.AT_GATE);
        return watching;
    }

    private void run(ScheduledJob job, Stage stage) {
        Throwable failure = null;
        try {
            begin(job);
            if (stage == Stage.FETCHING) {
                worker.work(job.request, () -> passGate(job));
            } else if (!worker.lookUp(job.request)) {
                requeue(job);
                return;
            }
        } catch (IOException | RuntimeException | Error e) {
            failure = e;
        }
        if (detach(job) || failure == null) {
            worker.ended(job.request, failure);
        }
        remove(job);
    }

    private synchronized void begin(ScheduledJob job) throws InterruptedIOException {
        job.thread = Thread.currentThread();
        if (job.urgency == Urgency.CANCELLED) {
            throw new InterruptedIOException();
        }
    }

    private synchronized void passGate(ScheduledJob job) throws InterruptedIOException {
        if (job.urgency == Urgency.CANCELLED) {
            throw new InterruptedIOException();
        }
        job.enter(Stage.AT_GATE);
        dispatch();
        while (job.stage() == Stage.AT_GATE) {
            Cancellation.await(this);
        }
    }

    private synchronized void requeue(ScheduledJob job) {
        job.thread = null;
        job.worthLookingUp = false;
        job.enter(Stage.QUEUED);
        remove(job);
    }

    /** No interrupt reaches the thread after this. Returns whether the job is still wanted. */
    private synchronized boolean detach(ScheduledJob job) {
        job.thread = null;
        Thread.interrupted();
        return wanted.remove(job.request, job);
    }

    private synchronized void remove(ScheduledJob job) {
        running.remove(job);
        dispatch();
    }
}
