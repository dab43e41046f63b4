/**
 * The values that describe images and hold their pixels. Builders aside, they are immutable and safe for any thread.
 * Nothing here blocks or throws a checked exception.
 */
@NullMarked
package org.vitrine.image.api;

import org.jspecify.annotations.NullMarked;
