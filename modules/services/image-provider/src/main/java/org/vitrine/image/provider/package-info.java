/** The provider behind the API: decoding, scaling, colour, pyramids, the queue and the caches. */
@NullMarked
package org.vitrine.image.provider;

import org.jspecify.annotations.NullMarked;
