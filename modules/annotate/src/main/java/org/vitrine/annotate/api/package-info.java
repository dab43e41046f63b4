/** The windows' way to the catalog. */
@NullMarked
package org.vitrine.annotate.api;

import org.jspecify.annotations.NullMarked;
