/** Metadata through metadata-extractor, which is shown only as much of a file as it needs. */
@NullMarked
package org.vitrine.metadata;

import org.jspecify.annotations.NullMarked;
