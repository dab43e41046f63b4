/** Light or dark, as the user or the system says. */
@NullMarked
package org.vitrine.shell.theme;

import org.jspecify.annotations.NullMarked;
