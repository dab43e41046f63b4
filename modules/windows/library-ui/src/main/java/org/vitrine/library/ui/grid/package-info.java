/** Any number of pictures as a grid or a timeline. For the event thread. */
@NullMarked
package org.vitrine.library.ui.grid;

import org.jspecify.annotations.NullMarked;
