/** TIFF's image file directories, which also carry EXIF, MPF and most camera RAW formats. */
@NullMarked
package org.vitrine.decoder.imageio.ifd;

import org.jspecify.annotations.NullMarked;
