/** The immutable values that describe images and hold their pixels. */
@NullMarked
package org.vitrine.image.api;

import org.jspecify.annotations.NullMarked;
