/** Drawings, through the platform's JSVG. */
@NullMarked
package org.vitrine.decoder.svg;

import org.jspecify.annotations.NullMarked;
