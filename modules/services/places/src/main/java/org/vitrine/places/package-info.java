/** Town names and country outlines. */
@NullMarked
package org.vitrine.places;

import org.jspecify.annotations.NullMarked;
