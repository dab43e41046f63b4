/** Finds duplicate images, and keeps one of each when the others go. */
@NullMarked
package org.vitrine.duplicates.api;

import org.jspecify.annotations.NullMarked;
