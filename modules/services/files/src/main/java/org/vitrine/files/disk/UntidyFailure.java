package org.vitrine.files.disk;

import java.io.IOException;

/** A step failed, and so did clearing up after it. The journal keeps such a step in doubt, as after a crash. */
public final class UntidyFailure extends IOException {
    private UntidyFailure(IOException cause) {
        super(cause);
    }

    /** Clears up after a failure, and returns what to throw. */
    public static IOException unlessTidied(IOException failure, DiskAction tidying) {
        try {
            tidying.run();
            return failure;
        } catch (IOException e) {
            failure.addSuppressed(e);
            return new UntidyFailure(failure);
        }
    }
}
