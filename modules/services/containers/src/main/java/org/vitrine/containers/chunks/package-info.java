/** The formats that are a row of named chunks: PNG, RIFF, and the ISO boxes of HEIF, CR3 and JPEG XL. */
@NullMarked
package org.vitrine.containers.chunks;

import org.jspecify.annotations.NullMarked;
