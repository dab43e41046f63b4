/** The ways to open a location: menus, the command line, and drag and drop. */
@NullMarked
package org.vitrine.explorer.open;

import org.jspecify.annotations.NullMarked;
