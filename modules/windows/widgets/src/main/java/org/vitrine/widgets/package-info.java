/** Swing components and dialogs that know nothing of any one window. */
@NullMarked
package org.vitrine.widgets;

import org.jspecify.annotations.NullMarked;
