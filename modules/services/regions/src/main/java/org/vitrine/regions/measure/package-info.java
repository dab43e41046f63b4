/** ImageJ's measurements of regions of any size. Everything here blocks, and an interrupt cancels it. */
@NullMarked
package org.vitrine.regions.measure;

import org.jspecify.annotations.NullMarked;
