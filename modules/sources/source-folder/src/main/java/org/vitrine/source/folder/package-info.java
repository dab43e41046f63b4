/** Local files and folders, under the {@code file:} scheme. */
@NullMarked
package org.vitrine.source.folder;

import org.jspecify.annotations.NullMarked;
