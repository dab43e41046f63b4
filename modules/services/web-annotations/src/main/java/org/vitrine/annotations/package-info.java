/** Reads and writes regions as Web Annotations. Does no I/O of its own. */
@NullMarked
package org.vitrine.annotations;

import org.jspecify.annotations.NullMarked;
