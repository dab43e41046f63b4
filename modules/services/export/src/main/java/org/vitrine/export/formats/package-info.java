/** Takes the formats of the web apart without decoding them, so that metadata can go and pixels stay as they are. */
@NullMarked
package org.vitrine.export.formats;

import org.jspecify.annotations.NullMarked;
