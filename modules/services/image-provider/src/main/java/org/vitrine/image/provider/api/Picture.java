package org.vitrine.image.provider.api;

import java.awt.image.BufferedImage;
import java.util.Optional;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;

/**
 * Decoded pixels and how they look. Shared, so never drawn into.
 *
 * @param pixels the file's own values, for ImageJ
 * @param image the same block in sRGB: TYPE_INT_RGB, or TYPE_INT_ARGB where there is alpha
 * @param range the sample values that {@code image} shows as black and white, the same all over a page
 * @param warning what is wrong with a file that could be read only in part
 */
public record Picture(
        Description description, Pixels pixels, BufferedImage image, Range range, Optional<String> warning)
        implements Outcome {}
