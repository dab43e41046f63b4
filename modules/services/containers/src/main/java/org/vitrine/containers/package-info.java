/** What several modules need to know of file formats. */
@NullMarked
package org.vitrine.containers;

import org.jspecify.annotations.NullMarked;
