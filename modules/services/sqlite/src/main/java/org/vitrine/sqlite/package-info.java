/** What the catalog and the library share of SQLite. */
@NullMarked
package org.vitrine.sqlite;

import org.jspecify.annotations.NullMarked;
