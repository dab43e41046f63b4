/** The parts of the main window that belong to no one view. */
@NullMarked
package org.vitrine.shell;

import org.jspecify.annotations.NullMarked;
