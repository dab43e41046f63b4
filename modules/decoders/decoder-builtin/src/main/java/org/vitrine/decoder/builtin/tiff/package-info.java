/**
 * TIFF. Strips and tiles, here called chunks, are unpacked a row at a time, because ImageIO's readers hold a whole
 * strip and cannot reach a pyramid in SubIFDs. The rarer codings are left to TwelveMonkeys.
 */
@NullMarked
package org.vitrine.decoder.builtin.tiff;

import org.jspecify.annotations.NullMarked;
