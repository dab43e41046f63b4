/** Pictures in justified rows, and what has to be known of them beforehand. */
@NullMarked
package org.vitrine.explorer.rows;

import org.jspecify.annotations.NullMarked;
