/** Views of a file's bytes, access to ImageIO's readers, and the record of what is wrong with a file. */
@NullMarked
package org.vitrine.decoder.imageio.input;

import org.jspecify.annotations.NullMarked;
