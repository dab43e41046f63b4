/** Changes files and folders without losing any. Start at {@link org.vitrine.files.api.FileOperations}. */
@NullMarked
package org.vitrine.files.api;

import org.jspecify.annotations.NullMarked;
