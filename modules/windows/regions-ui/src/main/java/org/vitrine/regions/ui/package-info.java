/** Puts the region tools into the viewer and its menu. */
@NullMarked
package org.vitrine.regions.ui;

import org.jspecify.annotations.NullMarked;
