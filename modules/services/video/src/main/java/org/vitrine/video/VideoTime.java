package org.vitrine.video;

import java.time.Duration;

/** Writes a length or a position as players do. */
public final class VideoTime {

    private VideoTime() {}

    /** To the nearest second, such as 0:07 or 1:02:03. */
    public static String text(Duration time) {
        Duration rounded = time.plusMillis(500);
        return rounded.toHours() > 0
                ? String.format("%d:%02d:%02d", rounded.toHours(), rounded.toMinutesPart(), rounded.toSecondsPart())
                : String.format("%d:%02d", rounded.toMinutes(), rounded.toSecondsPart());
    }
}
