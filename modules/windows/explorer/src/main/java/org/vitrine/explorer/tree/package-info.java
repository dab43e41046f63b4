/** The tree of folders. */
@NullMarked
package org.vitrine.explorer.tree;

import org.jspecify.annotations.NullMarked;
