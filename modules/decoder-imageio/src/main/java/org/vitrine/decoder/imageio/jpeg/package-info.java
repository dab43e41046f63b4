/** JPEG, streamed through the JDK's reader. */
@NullMarked
package org.vitrine.decoder.imageio.jpeg;

import org.jspecify.annotations.NullMarked;
