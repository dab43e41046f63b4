package org.vitrine.decoder.builtin.animation;

import java.time.Duration;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/**
 * One patch of an animation.
 *
 * @param area where it goes; it may reach outside the canvas
 * @param blends whether the canvas shows through its transparent pixels, rather than being replaced
 * @param hasAlpha whether it can have transparent pixels
 * @param still what the format's decoder makes the patch from
 */
record AnimationFrame(Region area, Duration delay, boolean blends, boolean hasAlpha, Disposal disposal, Bytes still) {

    /** What happens to the frame's area before the next frame is drawn. */
    enum Disposal {
        KEEP,
        CLEAR,
        RESTORE
    }

    /** Files with next to no delay were made for browsers, which show each such frame for a tenth of a second. */
    static Duration delayOf(int milliseconds) {
        return Duration.ofMillis(milliseconds <= 10 ? 100 : milliseconds);
    }

    boolean covers(Size canvas) {
        return area.x() == 0 && area.y() == 0 && area.width() >= canvas.width() && area.height() >= canvas.height();
    }

    /** Whether neither this frame's picture nor a later one depends on those before it. */
    boolean isKey(Size canvas) {
        return covers(canvas) && !(blends && hasAlpha) && disposal != Disposal.RESTORE;
    }
}
