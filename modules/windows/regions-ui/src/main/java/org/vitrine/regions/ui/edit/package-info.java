/** Drawing and changing regions on the viewer's canvas. For the event thread. */
@NullMarked
package org.vitrine.regions.ui.edit;

import org.jspecify.annotations.NullMarked;
