/** BMP, through the JDK's reader. */
@NullMarked
package org.vitrine.decoder.builtin.bmp;

import org.jspecify.annotations.NullMarked;
