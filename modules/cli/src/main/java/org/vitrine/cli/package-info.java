/** The subcommands. They parse, call the same APIs as the windows, and print. */
@NullMarked
package org.vitrine.cli;

import org.jspecify.annotations.NullMarked;
