/** Opens and writes {@code s3:} locations, through the exported API alone. */
@NullMarked
package org.vitrine.source.s3;

import org.jspecify.annotations.NullMarked;
