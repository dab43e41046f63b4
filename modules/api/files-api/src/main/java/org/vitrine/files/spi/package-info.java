/** What a plugin implements to refuse or to record file operations: see {@link org.vitrine.files.spi.FileGuard}. */
@NullMarked
package org.vitrine.files.spi;

import org.jspecify.annotations.NullMarked;
