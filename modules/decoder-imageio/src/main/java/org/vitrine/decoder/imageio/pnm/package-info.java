/** The Netpbm family: PBM, PGM, PPM, PAM and PFM. */
@NullMarked
package org.vitrine.decoder.imageio.pnm;

import org.jspecify.annotations.NullMarked;
