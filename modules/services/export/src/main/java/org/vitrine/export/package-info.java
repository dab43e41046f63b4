/** Turns each image into a {@link org.vitrine.export.Rendition}, and hands that to a folder, a zip or a gallery. */
@NullMarked
package org.vitrine.export;

import org.jspecify.annotations.NullMarked;
