/** The Netpbm family: PBM, PGM, PPM, PAM and PFM. */
@NullMarked
package org.vitrine.decoder.builtin.pnm;

import org.jspecify.annotations.NullMarked;
