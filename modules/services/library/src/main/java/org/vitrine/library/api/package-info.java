/** Finding any picture in the folders that the user added. */
@NullMarked
package org.vitrine.library.api;

import org.jspecify.annotations.NullMarked;
