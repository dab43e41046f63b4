/** What the images of our own decoders can do beyond the public contract. */
@NullMarked
package org.vitrine.image.provider.spi;

import org.jspecify.annotations.NullMarked;
