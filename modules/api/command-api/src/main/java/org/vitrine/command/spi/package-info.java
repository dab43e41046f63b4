/** Subcommands that plugins add to the command line. They run without a display and without the window system. */
@NullMarked
package org.vitrine.command.spi;

import org.jspecify.annotations.NullMarked;
