package org.vitrine.source.http.api;

import java.io.InterruptedIOException;
import org.openide.util.NbBundle.Messages;

/** The thread was interrupted. Its flag stays set. */
final class Cancelled extends InterruptedIOException {

    @Messages("Cancelled.message=cancelled")
    private Cancelled() {
        super(Bundle.Cancelled_message());
    }

    static Cancelled after(InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        Cancelled cancelled = new Cancelled();
        cancelled.initCause(interrupt);
        return cancelled;
    }

    static void check() throws Cancelled {
        if (Thread.currentThread().isInterrupted()) {
            throw new Cancelled();
        }
    }
}
