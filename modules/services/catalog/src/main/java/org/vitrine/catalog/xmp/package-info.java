/** Reads the marks that other programs left in XMP, and writes sidecars. It knows nothing of the database. */
@NullMarked
package org.vitrine.catalog.xmp;

import org.jspecify.annotations.NullMarked;
