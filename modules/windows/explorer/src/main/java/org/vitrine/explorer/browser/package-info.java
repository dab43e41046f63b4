/** The window that shows the current folder as thumbnails or as a table. */
@NullMarked
package org.vitrine.explorer.browser;

import org.jspecify.annotations.NullMarked;
