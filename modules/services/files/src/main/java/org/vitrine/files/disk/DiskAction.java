package org.vitrine.files.disk;

import java.io.IOException;
import java.io.InterruptedIOException;
import org.openide.util.NbBundle.Messages;

/** Something done to the disk. */
@FunctionalInterface
public interface DiskAction {
    void run() throws IOException;

    /** Throws if this thread was asked to stop, and leaves the request standing. */
    @Messages("DiskAction.cancelled=cancelled")
    static void checkInterrupt() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException(Bundle.DiskAction_cancelled());
        }
    }

    /** Finishes work that must not be left half done. If an interrupt breaks it, it runs again. */
    static void uninterruptibly(DiskAction work) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            while (true) {
                try {
                    work.run();
                    return;
                } catch (IOException e) {
                    if (!Thread.interrupted()) {
                        throw e;
                    }
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
