package org.vitrine.decoder.vips;

import java.io.InterruptedIOException;
import org.openide.util.NbBundle.Messages;

final class Cancellation {
    private Cancellation() {}

    /** Throws if this thread is interrupted, which it stays. */
    @Messages("Cancellation.message=cancelled")
    static void check() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException(Bundle.Cancellation_message());
        }
    }
}
