/**
 * What the JPEG libraries do not offer. Bad content is reported as an {@code EOFException} or an {@code IIOException};
 * any other failure is that of the source.
 */
@NullMarked
package org.vitrine.containers.jpeg;

import org.jspecify.annotations.NullMarked;
