/** Plays videos, Live Photos and motion photos in the viewer. */
@NullMarked
package org.vitrine.viewer.video;

import org.jspecify.annotations.NullMarked;
