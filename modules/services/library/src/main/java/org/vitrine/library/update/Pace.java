package org.vitrine.library.update;

import java.io.InterruptedIOException;
import java.util.concurrent.TimeUnit;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.library.api.UpdateObserver;
import org.vitrine.storage.Cancellation;

/** Makes background work wait while pictures are being made for the screen, and for a moment after. */
final class Pace {
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(150);
    private static final long LOOK_MILLIS = 20;

    /** A picture that a silent server owes must not stop the library for good. */
    private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final boolean yields;

    Pace(UpdateObserver observer) {
        yields = observer.yieldsToViewer();
    }

    /** A server is waited for more than computed for. */
    int readersFor(boolean remote) {
        return remote ? 4 : yields ? 1 : Runtime.getRuntime().availableProcessors();
    }

    void awaitTurn() throws InterruptedIOException {
        Cancellation.check();
        if (!yields || !ImageProvider.getDefault().isBusy()) {
            return;
        }
        long start = System.nanoTime();
        long lastBusy = start;
        for (long now = start;
                now - lastBusy < QUIET_NANOS && now - start < LONGEST_WAIT_NANOS;
                now = System.nanoTime()) {
            try {
                Thread.sleep(LOOK_MILLIS);
            } catch (InterruptedException e) {
                throw Cancellation.restored();
            }
            lastBusy = ImageProvider.getDefault().isBusy() ? System.nanoTime() : lastBusy;
        }
    }
}
