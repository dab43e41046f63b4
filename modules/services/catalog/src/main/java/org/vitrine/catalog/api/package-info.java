/** What the user has said about images, wherever they are. */
@NullMarked
package org.vitrine.catalog.api;

import org.jspecify.annotations.NullMarked;
