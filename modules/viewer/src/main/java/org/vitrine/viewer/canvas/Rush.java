package org.vitrine.viewer.canvas;

import java.util.concurrent.TimeUnit;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Entry;

/** Tells when images follow each other faster than any could be decoded, as under a held key. */
final class Rush {
    private static final int GAP_MILLIS = 50;

    private final Timer ending;
    private @Nullable Entry last;
    private long lastNanos;

    Rush(Runnable onEnd) {
        ending = new Timer(GAP_MILLIS, event -> onEnd.run());
        ending.setRepeats(false);
    }

    boolean isOnAt(Entry image) {
        if (!image.equals(last)) {
            long now = System.nanoTime();
            if (last != null && now - lastNanos < TimeUnit.MILLISECONDS.toNanos(GAP_MILLIS)) {
                ending.restart();
            }
            last = image;
            lastNanos = now;
        }
        return ending.isRunning();
    }
}
