/** BMP, through the JDK's reader. */
@NullMarked
package org.vitrine.decoder.imageio.bmp;

import org.jspecify.annotations.NullMarked;
