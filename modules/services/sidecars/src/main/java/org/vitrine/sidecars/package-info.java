/** Finds and opens the files beside an image in which other programs describe it. Marks and metadata both read them. */
@NullMarked
package org.vitrine.sidecars;

import org.jspecify.annotations.NullMarked;
