/** Regions to and from other programs' files. Everything here blocks. */
@NullMarked
package org.vitrine.regions.exchange;

import org.jspecify.annotations.NullMarked;
