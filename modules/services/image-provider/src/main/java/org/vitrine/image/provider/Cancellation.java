package org.vitrine.image.provider;

import java.io.InterruptedIOException;
import java.util.concurrent.locks.Lock;
import org.openide.util.NbBundle.Messages;

/** Work is cancelled by interrupting its thread. The request stays standing, so that every caller sees it. */
@Messages("Cancellation.cancelled=cancelled")
final class Cancellation {
    private Cancellation() {}

    static void check() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException(Bundle.Cancellation_cancelled());
        }
    }

    /** Waits on a monitor that the caller holds, in a loop of the caller's. */
    @SuppressWarnings("WaitNotInLoop")
    static void await(Object monitor) throws InterruptedIOException {
        try {
            monitor.wait();
        } catch (InterruptedException e) {
            throw restored();
        }
    }

    static void lock(Lock lock) throws InterruptedIOException {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            throw restored();
        }
    }

    static InterruptedIOException restored() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException(Bundle.Cancellation_cancelled());
    }
}
