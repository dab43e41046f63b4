/** What cameras and editors wrote into an image. */
@NullMarked
package org.vitrine.metadata.api;

import org.jspecify.annotations.NullMarked;
