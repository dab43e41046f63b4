/**
 * DICOM, FITS and ImageJ stacks, read into ImageJ's processors by ImageJ's conventions. The headers are parsed here
 * because ImageJ's own readers need a local file or hold every slice, allocate whatever a header claims, and report
 * faults in dialogs.
 */
@NullMarked
package org.vitrine.decoder.imagej;

import org.jspecify.annotations.NullMarked;
