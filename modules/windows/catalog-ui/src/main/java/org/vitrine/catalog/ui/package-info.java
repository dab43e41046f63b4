/** Setting, seeing and finding marks in the windows. */
@NullMarked
package org.vitrine.catalog.ui;

import org.jspecify.annotations.NullMarked;
