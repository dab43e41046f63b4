/** Compares images by their bytes and by how they look. */
@NullMarked
package org.vitrine.duplicates;

import org.jspecify.annotations.NullMarked;
