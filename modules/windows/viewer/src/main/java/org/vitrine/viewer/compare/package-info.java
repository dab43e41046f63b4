/** The window that shows two to four images side by side. */
@NullMarked
package org.vitrine.viewer.compare;

import org.jspecify.annotations.NullMarked;
