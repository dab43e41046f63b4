package org.vitrine.decoder.builtin.input;

import java.io.InterruptedIOException;
import org.openide.util.NbBundle.Messages;

/** Where long work notices an interrupt. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws if this thread was asked to stop, and leaves the request standing. */
    @Messages("Cancellation.cancelled=cancelled")
    public static void check() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException(Bundle.Cancellation_cancelled());
        }
    }
}
