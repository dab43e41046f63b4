/** Images that are a small descriptor and many tiles: IIIF Image services and Deep Zoom. */
@NullMarked
package org.vitrine.source.gallery.tiles;

import org.jspecify.annotations.NullMarked;
