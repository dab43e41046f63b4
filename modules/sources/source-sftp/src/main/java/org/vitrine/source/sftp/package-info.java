/** Opens and writes {@code sftp:} locations, through the exported API alone. */
@NullMarked
package org.vitrine.source.sftp;

import org.jspecify.annotations.NullMarked;
