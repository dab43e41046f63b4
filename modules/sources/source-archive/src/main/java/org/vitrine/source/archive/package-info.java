/**
 * Zip and cbz archives as folders. The directory is parsed here, because the libraries tie it to an open file: this way
 * it is cached while no handle is held, and any source's bytes can be read from many threads.
 */
@NullMarked
package org.vitrine.source.archive;

import org.jspecify.annotations.NullMarked;
