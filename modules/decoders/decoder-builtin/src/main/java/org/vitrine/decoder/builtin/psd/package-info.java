/** Photoshop documents, by the flattened picture that they end with. */
@NullMarked
package org.vitrine.decoder.builtin.psd;

import org.jspecify.annotations.NullMarked;
