package org.vitrine.source.api;

import java.io.InterruptedIOException;
import org.openide.util.NbBundle.Messages;

final class Interrupts {
    private Interrupts() {}

    /** Throws if this thread was asked to stop, and leaves the request standing. */
    @Messages("Interrupts.cancelled=cancelled")
    static void check() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException(Bundle.Interrupts_cancelled());
        }
    }
}
