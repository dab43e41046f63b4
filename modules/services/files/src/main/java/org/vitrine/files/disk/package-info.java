/** Careful ways to name, copy, move and compare local files. Nothing here follows a link or replaces a file. */
@NullMarked
package org.vitrine.files.disk;

import org.jspecify.annotations.NullMarked;
