package org.vitrine.files.disk;

import java.io.IOException;

/** Something done to the disk. */
@FunctionalInterface
public interface DiskAction {
    void run() throws IOException;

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
