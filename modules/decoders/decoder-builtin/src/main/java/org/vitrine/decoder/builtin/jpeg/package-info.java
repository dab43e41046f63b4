/** JPEG, streamed through the JDK's reader. */
@NullMarked
package org.vitrine.decoder.builtin.jpeg;

import org.jspecify.annotations.NullMarked;
