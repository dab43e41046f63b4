/** Where Vitrine keeps things on disk. For Vitrine's own modules only. */
@NullMarked
package org.vitrine.storage;

import org.jspecify.annotations.NullMarked;
