/** Setting, seeing and finding marks in the windows. */
@NullMarked
package org.vitrine.annotate;

import org.jspecify.annotations.NullMarked;
