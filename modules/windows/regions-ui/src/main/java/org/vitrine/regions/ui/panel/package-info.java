/** The panel beside the picture. For the event thread. */
@NullMarked
package org.vitrine.regions.ui.panel;

import org.jspecify.annotations.NullMarked;
