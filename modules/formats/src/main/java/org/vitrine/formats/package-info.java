/** What several modules need to know of file formats. */
@NullMarked
package org.vitrine.formats;

import org.jspecify.annotations.NullMarked;
