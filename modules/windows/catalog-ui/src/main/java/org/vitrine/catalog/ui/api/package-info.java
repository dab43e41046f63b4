/** The windows' way to the catalog. */
@NullMarked
package org.vitrine.catalog.ui.api;

import org.jspecify.annotations.NullMarked;
