/** Finds the monitor's colour profile. */
@NullMarked
package org.vitrine.shell.colour;

import org.jspecify.annotations.NullMarked;
