/** Corrections to the platform's own components. */
@NullMarked
package org.vitrine.platform.patches;

import org.jspecify.annotations.NullMarked;
