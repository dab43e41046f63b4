/** The viewer window and its controls. */
@NullMarked
package org.vitrine.viewer;

import org.jspecify.annotations.NullMarked;
