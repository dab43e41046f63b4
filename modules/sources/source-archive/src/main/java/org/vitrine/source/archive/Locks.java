package org.vitrine.source.archive;

import java.io.InterruptedIOException;
import java.util.concurrent.locks.Lock;
import org.openide.util.NbBundle.Messages;

final class Locks {
    private Locks() {}

    /** Waits for a lock whose holder does I/O. An interrupt ends the wait, and is left standing. */
    @Messages("Locks.cancelled=cancelled")
    static void acquire(Lock lock) throws InterruptedIOException {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(Bundle.Locks_cancelled());
        }
    }
}
