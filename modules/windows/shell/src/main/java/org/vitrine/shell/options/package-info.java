/** The pages of the Options window that belong to no one window. */
@NullMarked
package org.vitrine.shell.options;

import org.jspecify.annotations.NullMarked;
