package org.vitrine.storage;

import java.io.InterruptedIOException;
import java.util.concurrent.locks.Lock;
import org.openide.util.NbBundle.Messages;

/** Work is cancelled by interrupting its thread. The interrupt is left standing, so that every caller sees it. */
@Messages("Cancellation.cancelled=cancelled")
public final class Cancellation {
    private Cancellation() {}

    /** Throws if this thread was asked to stop. */
    public static void check() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw restored();
        }
    }

    /** Waits on a monitor that the caller holds, in a loop of the caller's. */
    @SuppressWarnings("WaitNotInLoop")
    public static void await(Object monitor) throws InterruptedIOException {
        try {
            monitor.wait();
        } catch (InterruptedException e) {
            throw restored();
        }
    }

    /** Takes the lock, unless this thread is asked to stop first. */
    public static void lock(Lock lock) throws InterruptedIOException {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            throw restored();
        }
    }

    /** What to throw after an {@link InterruptedException}. Sets the interrupt again, which that exception cleared. */
    public static InterruptedIOException restored() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException(Bundle.Cancellation_cancelled());
    }
}
