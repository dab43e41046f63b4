/** The search that the Library window shows, and the work on the index behind it. For the event thread. */
@NullMarked
package org.vitrine.library.ui.model;

import org.jspecify.annotations.NullMarked;
