/** The windows' side of managing and sharing files. */
@NullMarked
package org.vitrine.organize;

import org.jspecify.annotations.NullMarked;
