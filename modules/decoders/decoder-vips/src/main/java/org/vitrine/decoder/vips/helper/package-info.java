/** Runs a codec in helper processes. Each takes one call at a time, so a fault is always that of one file. */
@NullMarked
package org.vitrine.decoder.vips.helper;

import org.jspecify.annotations.NullMarked;
