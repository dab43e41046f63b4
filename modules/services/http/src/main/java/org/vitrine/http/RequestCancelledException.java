package org.vitrine.http;

import java.io.InterruptedIOException;
import org.openide.util.NbBundle.Messages;

/** The thread was interrupted. Its flag stays set. */
final class RequestCancelledException extends InterruptedIOException {

    @Messages("RequestCancelledException.message=cancelled")
    private RequestCancelledException() {
        super(Bundle.RequestCancelledException_message());
    }

    static RequestCancelledException after(InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        RequestCancelledException cancelled = new RequestCancelledException();
        cancelled.initCause(interrupt);
        return cancelled;
    }

    static void check() throws RequestCancelledException {
        if (Thread.currentThread().isInterrupted()) {
            throw new RequestCancelledException();
        }
    }
}
