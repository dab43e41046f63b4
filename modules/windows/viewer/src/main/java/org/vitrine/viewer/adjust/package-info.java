/** ImageJ's ways of looking at an image's values. None of them changes a file or a shared picture. */
@NullMarked
package org.vitrine.viewer.adjust;

import org.jspecify.annotations.NullMarked;
