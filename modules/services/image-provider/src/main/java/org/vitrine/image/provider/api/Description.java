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
 * @param standIn whether all this describes the source's own thumbnail, because the image itself was not fetched
 */
public record Description(
        String format, Size size, int pages, Calibration calibration, Optional<Duration> frameDelay, boolean standIn) {}
