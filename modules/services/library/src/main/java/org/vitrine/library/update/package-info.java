/** Bringing the index into step with the sources and the catalog. */
@NullMarked
package org.vitrine.library.update;

import org.jspecify.annotations.NullMarked;
