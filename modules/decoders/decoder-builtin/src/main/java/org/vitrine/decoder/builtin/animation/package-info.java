/** GIF and WebP. The containers are read here, each frame is decoded as a file of its own, and then composited. */
@NullMarked
package org.vitrine.decoder.builtin.animation;

import org.jspecify.annotations.NullMarked;
