package org.vitrine.viewer.canvas;

import java.util.concurrent.TimeUnit;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Tells when a value changes too fast for full quality: the image under a held key, or the zoom under a wheel. */
final class RapidChangeDetector {
    private final int gapMillis;
    private final Timer ending;
    private @Nullable Object last;
    private long lastNanos;

    RapidChangeDetector(int gapMillis, Runnable onEnd) {
        this.gapMillis = gapMillis;
        ending = new Timer(gapMillis, event -> onEnd.run());
        ending.setRepeats(false);
    }

    boolean isOnAt(Object value) {
        if (!value.equals(last)) {
            long now = System.nanoTime();
            if (last != null && now - lastNanos < TimeUnit.MILLISECONDS.toNanos(gapMillis)) {
                ending.restart();
            }
            last = value;
            lastNanos = now;
        }
        return ending.isRunning();
    }
}
