package org.vitrine.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Caps the requests to one origin, and holds them all back while it has asked for a pause. */
final class HostGate {
    static final int MAX_REQUESTS = 6;

    private final Semaphore places = new Semaphore(MAX_REQUESTS, true);
    private long opensAt = System.nanoTime();

    void enter() throws RequestCancelledException {
        try {
            places.acquire();
        } catch (InterruptedException e) {
            throw RequestCancelledException.after(e);
        }
        try {
            for (long nanos = nanosClosed(); nanos > 0; nanos = nanosClosed()) {
                TimeUnit.NANOSECONDS.sleep(nanos);
            }
        } catch (InterruptedException e) {
            leave();
            throw RequestCancelledException.after(e);
        }
    }

    void leave() {
        places.release();
    }

    synchronized void pause(Duration pause) {
        if (pause.toNanos() > nanosClosed()) {
            opensAt = System.nanoTime() + pause.toNanos();
        }
    }

    private synchronized long nanosClosed() {
        return opensAt - System.nanoTime();
    }
}
