package org.vitrine.catalog.db;

import java.io.InterruptedIOException;
import org.openide.util.NbBundle.Messages;

/** Ends long work when its thread is interrupted. */
public final class Cancellation {
    private Cancellation() {}

    /** Leaves the interrupt standing. */
    @Messages("Cancellation.cancelled=cancelled")
    public static void check() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException(Bundle.Cancellation_cancelled());
        }
    }
}
