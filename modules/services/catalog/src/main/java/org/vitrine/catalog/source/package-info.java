/** Marks as the source API shows them: as folders that span all sources, and as attributes. */
@NullMarked
package org.vitrine.catalog.source;

import org.jspecify.annotations.NullMarked;
