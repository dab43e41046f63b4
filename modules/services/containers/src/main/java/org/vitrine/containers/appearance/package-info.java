/** What files state about their colour and shape outside an ICC profile. Every decoder asks here, so they agree. */
@NullMarked
package org.vitrine.containers.appearance;

import org.jspecify.annotations.NullMarked;
