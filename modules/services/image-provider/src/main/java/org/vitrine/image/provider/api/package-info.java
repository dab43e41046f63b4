/** How Vitrine's windows and commands get pictures. Everything here is upright, and pages count from 0. */
@NullMarked
package org.vitrine.image.provider.api;

import org.jspecify.annotations.NullMarked;
