/** The catalog's implementation: rows of marks, how they follow their files, search and export. */
@NullMarked
package org.vitrine.catalog.store;

import org.jspecify.annotations.NullMarked;
