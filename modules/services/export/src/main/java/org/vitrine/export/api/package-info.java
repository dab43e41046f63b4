/** Writes images from any sources as a folder, a zip or a static gallery. */
@NullMarked
package org.vitrine.export.api;

import org.jspecify.annotations.NullMarked;
