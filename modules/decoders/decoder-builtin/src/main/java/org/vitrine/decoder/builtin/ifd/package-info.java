/** Reads TIFF directories as far as a damaged file allows. */
@NullMarked
package org.vitrine.decoder.builtin.ifd;

import org.jspecify.annotations.NullMarked;
