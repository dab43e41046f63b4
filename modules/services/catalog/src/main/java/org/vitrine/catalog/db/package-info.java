/** The SQLite file: its schema, its transactions, its backups and its recovery. */
@NullMarked
package org.vitrine.catalog.db;

import org.jspecify.annotations.NullMarked;
