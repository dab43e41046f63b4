/** The decoders that need nothing installed. */
@NullMarked
package org.vitrine.decoder.builtin;

import org.jspecify.annotations.NullMarked;
