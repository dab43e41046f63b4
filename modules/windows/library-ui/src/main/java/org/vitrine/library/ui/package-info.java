/** The Library window and its actions. Everything here is for the event thread, unless it says otherwise. */
@NullMarked
package org.vitrine.library.ui;

import org.jspecify.annotations.NullMarked;
