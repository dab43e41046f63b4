/** File operations for other windows. */
@NullMarked
package org.vitrine.files.ui.api;

import org.jspecify.annotations.NullMarked;
