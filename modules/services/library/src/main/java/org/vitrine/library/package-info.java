/** Puts the index, its updates and its searches together. */
@NullMarked
package org.vitrine.library;

import org.jspecify.annotations.NullMarked;
