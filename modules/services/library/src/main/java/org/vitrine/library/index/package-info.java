/** The index: a SQLite file that can always be made again. */
@NullMarked
package org.vitrine.library.index;

import org.jspecify.annotations.NullMarked;
