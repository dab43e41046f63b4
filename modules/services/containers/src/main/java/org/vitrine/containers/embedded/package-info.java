/** Finds what an image file carries besides its pixels: metadata, and a motion photo's clip. */
@NullMarked
package org.vitrine.containers.embedded;

import org.jspecify.annotations.NullMarked;
