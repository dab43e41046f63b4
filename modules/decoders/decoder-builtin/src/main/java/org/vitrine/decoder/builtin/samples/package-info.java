/** Turns rows of stored samples into {@link org.vitrine.image.api.Pixels}, alike for every format. */
@NullMarked
package org.vitrine.decoder.builtin.samples;

import org.jspecify.annotations.NullMarked;
