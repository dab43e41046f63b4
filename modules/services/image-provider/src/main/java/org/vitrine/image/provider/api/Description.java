package org.vitrine.image.provider.api;

import java.time.Duration;
import java.util.Optional;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Size;

/**
 * A page of an image.
 *
 * @param format the format's name
 * @param size at full resolution
 * @param pages how many the file has
 * @param calibration with its lengths turned upright
 * @param frameDelay how long the page shows, if the pages are an animation
 * @param videoLength of the video that this is the poster of, or of a motion photo's clip
 * @param standIn whether all this describes the source's own thumbnail, because the image itself was not fetched
 */
public record Description(
        String format,
        Size size,
        int pages,
        Calibration calibration,
        Optional<Duration> frameDelay,
        Optional<Duration> videoLength,
        Basis basis,
        boolean standIn) {

    /** What the pixels are made from. The names are stored in caches. */
    public enum Basis {
        PIXELS,
        DRAWING,
        CAMERA_PREVIEW,
        DEVELOPED_RAW;

        /** Whether there may be a {@link FinerVersion}. */
        public boolean isRefinable() {
            return this == DRAWING || this == CAMERA_PREVIEW;
        }
    }

    /** Of an ordinary picture. */
    public Description(
            String format,
            Size size,
            int pages,
            Calibration calibration,
            Optional<Duration> frameDelay,
            boolean standIn) {
        this(format, size, pages, calibration, frameDelay, Optional.empty(), Basis.PIXELS, standIn);
    }

    public Description asStandIn() {
        return new Description(format, size, pages, calibration, frameDelay, videoLength, basis, true);
    }

    public PixelShape pixelShape() {
        return PixelShape.of(calibration);
    }
}
