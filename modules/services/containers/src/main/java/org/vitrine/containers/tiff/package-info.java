/**
 * TIFF's image file directories, which also carry EXIF, MPF and most camera RAW formats. Bad content is reported as an
 * {@code EOFException} or an {@code IIOException}; any other failure is that of the source.
 */
@NullMarked
package org.vitrine.containers.tiff;

import org.jspecify.annotations.NullMarked;
