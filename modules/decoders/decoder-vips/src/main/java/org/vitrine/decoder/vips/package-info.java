/**
 * Decodes through the system's libvips. Files are identified in Java and handed to one {@link VipsLoader} by name, so
 * libvips never picks a loader itself. Pixels are pulled on the calling thread, a few rows at a time, and each
 * {@link VipsPipeline} has one user at a time: that is what makes reads safe to interrupt and images safe to close.
 */
@NullMarked
package org.vitrine.decoder.vips;

import org.jspecify.annotations.NullMarked;
