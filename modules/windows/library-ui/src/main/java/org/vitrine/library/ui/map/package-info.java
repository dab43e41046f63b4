/** The map of the Library window, and the small one in Properties. For the event thread. */
@NullMarked
package org.vitrine.library.ui.map;

import org.jspecify.annotations.NullMarked;
