/** How Vitrine's other modules add to the viewer. For the event thread. */
@NullMarked
package org.vitrine.viewer.api;

import org.jspecify.annotations.NullMarked;
