/** The property sheet of whatever is selected. */
@NullMarked
package org.vitrine.explorer.properties;

import org.jspecify.annotations.NullMarked;
