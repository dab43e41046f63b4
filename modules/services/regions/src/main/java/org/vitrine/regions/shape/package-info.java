/** What regions are and how they look, apart from any window. */
@NullMarked
package org.vitrine.regions.shape;

import org.jspecify.annotations.NullMarked;
