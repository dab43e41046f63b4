/** The decoders that need nothing installed. */
@NullMarked
package org.vitrine.decoder.imageio;

import org.jspecify.annotations.NullMarked;
