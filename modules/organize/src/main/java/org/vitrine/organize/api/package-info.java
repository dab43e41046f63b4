/** File operations for other windows. */
@NullMarked
package org.vitrine.organize.api;

import org.jspecify.annotations.NullMarked;
