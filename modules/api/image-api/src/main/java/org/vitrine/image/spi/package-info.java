/**
 * What a plugin implements to add an image format. A decoder hands over stored pixels; turning them upright, colour
 * management, scaling, pyramids and caching happen after it, alike for all. Methods that throw
 * {@link java.io.IOException} are called off the event thread and should stop on an interrupt. The exception's message
 * is shown after the file's name, so it states the cause alone. After any exception the next decoder is tried.
 */
@NullMarked
package org.vitrine.image.spi;

import org.jspecify.annotations.NullMarked;
