/** The blocks of a GIF. */
@NullMarked
package org.vitrine.containers.gif;

import org.jspecify.annotations.NullMarked;
