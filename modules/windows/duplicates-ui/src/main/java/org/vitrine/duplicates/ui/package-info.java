/** The Duplicates window. All of it belongs to the event thread unless it says otherwise. */
@NullMarked
package org.vitrine.duplicates.ui;

import org.jspecify.annotations.NullMarked;
