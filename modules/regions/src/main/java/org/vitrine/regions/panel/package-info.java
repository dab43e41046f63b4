/** The panel beside the picture. For the event thread. */
@NullMarked
package org.vitrine.regions.panel;

import org.jspecify.annotations.NullMarked;
