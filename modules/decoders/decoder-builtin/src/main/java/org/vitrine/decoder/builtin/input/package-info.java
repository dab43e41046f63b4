/** Views of a file's bytes, access to ImageIO's readers, and the record of what is wrong with a file. */
@NullMarked
package org.vitrine.decoder.builtin.input;

import org.jspecify.annotations.NullMarked;
