/** Shows one image at any zoom. All lengths on the screen are in device pixels. For the event thread. */
@NullMarked
package org.vitrine.viewer.canvas;

import org.jspecify.annotations.NullMarked;
